"""Which size: a search through the sizes that approval files declare."""
