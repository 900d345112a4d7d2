"""The commands for those who write approval files."""
