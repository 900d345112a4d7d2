"""An export of another program as a schedule: its headings, filters, keys and joins."""
