"""A Program and inputs to an outcome, for one case or for many."""
