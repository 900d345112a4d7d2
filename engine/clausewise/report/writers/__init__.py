"""Blocks to HTML and PDF, and rows to workbooks. Each only sets type."""
