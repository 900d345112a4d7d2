"""Refusals of a whole schedule, where what would be verified is not what its reader sees."""
