"""Computing saved records again."""
