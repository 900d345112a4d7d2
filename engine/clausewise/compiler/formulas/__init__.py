"""One formula: its tokens, its tree, its dimension and its code."""
