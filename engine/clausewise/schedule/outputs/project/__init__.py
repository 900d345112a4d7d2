"""What the report of a whole schedule says, as blocks."""
