"""What the typeset approval says, for proofreading against the paper."""
