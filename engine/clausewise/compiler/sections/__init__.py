"""The entries of each section of an approval file to rules."""
