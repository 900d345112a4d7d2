"""Formulas as boxes, with symbols or with figures."""
