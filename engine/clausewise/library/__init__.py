"""Finds the edition that a case refers to, and has it compiled."""
