"""A Program to a straight line of operations, and those to generated code."""
