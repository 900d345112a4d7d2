"""The desk for authors: one approval file with its findings, examples and typeset rules."""
