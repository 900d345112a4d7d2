"""Text for 80 columns."""
