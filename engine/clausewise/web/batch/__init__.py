"""A schedule over HTTP: what is sent, and its query parameters."""
