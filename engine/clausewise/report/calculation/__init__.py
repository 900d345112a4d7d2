"""What a calculation says, decided once, as blocks."""
