"""A run of a plan to its trace, its envelope and its record."""
