"""Who has stated that they checked an approval file, and whether that still holds."""
