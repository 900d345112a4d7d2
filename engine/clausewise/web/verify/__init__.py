"""POST /api/verify, which callers send in great numbers."""
