"""YAML and JSON to plain data that keeps its lines and columns."""
