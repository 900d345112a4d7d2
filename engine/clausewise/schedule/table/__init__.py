"""A sheet as a table of cases: its header, columns, cells and decimal mark."""
