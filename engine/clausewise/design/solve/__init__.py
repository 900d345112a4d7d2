"""How much: the ranges of one input in which a case passes."""
