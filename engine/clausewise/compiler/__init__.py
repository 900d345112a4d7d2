"""Approval files to a Program: formulas, units, tables, order and static checks."""
