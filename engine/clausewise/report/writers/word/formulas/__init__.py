"""Formulas as equations that Word can edit."""
