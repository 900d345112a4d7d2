"""What the page asks of the server. None of it is part of the public API."""
