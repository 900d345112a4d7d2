"""Holds the figures and clauses of approval files against their papers."""
