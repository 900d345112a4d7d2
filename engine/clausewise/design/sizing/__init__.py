"""A size for each of many supports, and few kinds of them for the whole project."""
