"""What an ODS workbook says of its cells, beyond their values."""
