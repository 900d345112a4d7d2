"""The public classes and functions. Import them from `clausewise`."""
