"""The commands that verify cases, and account for the result."""
