"""A report as PDF. Typst gets fixed templates and the blocks as data, so no text is markup."""
