"""Bytes and typed text to plain data, with positions."""
