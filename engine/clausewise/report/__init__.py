"""Outcomes and programs to terminal text, HTML, PDF and spreadsheets."""
