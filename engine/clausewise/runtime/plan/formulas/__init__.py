"""Formulas, functions and tables to terms on the tape."""
