"""A checked schedule in each format."""
