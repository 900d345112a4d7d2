"""A spreadsheet with a case to a row: read, checked and written out again."""
