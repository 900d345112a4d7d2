"""The words of the paper, at the clauses that an explanation cites."""
