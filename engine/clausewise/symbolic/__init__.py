"""A value of an approval as a sympy expression, for a host to work on."""
