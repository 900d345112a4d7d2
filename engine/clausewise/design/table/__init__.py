"""Design tables: any value over one or two inputs."""
