"""What an XLSX workbook says of its cells, beyond their values."""
