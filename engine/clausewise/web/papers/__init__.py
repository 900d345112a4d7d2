"""The papers in the folders that the server was given, and a clause within one."""
