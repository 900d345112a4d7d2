"""At most so many different sizes for all supports."""
