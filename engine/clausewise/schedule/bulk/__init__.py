"""Many rows at once: sorted into cases of one shape, which then run their plan together."""
