"""Finds the slips in approval files before any case runs: one module per rule."""
