"""What the author of an approval file needs: lint, examples and templates."""
