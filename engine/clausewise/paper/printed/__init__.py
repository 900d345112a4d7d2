"""The figures and dates that a text prints, in whatever notation."""
