"""Two editions compared by meaning."""
