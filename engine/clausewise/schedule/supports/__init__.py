"""Rows as the load cases of supports: the worst of each, its size, and the bill."""
