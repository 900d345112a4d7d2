"""A case, or columns of cases, to checked inputs."""
