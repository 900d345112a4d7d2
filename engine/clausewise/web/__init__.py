"""The HTTP API and the workbench. No rule and no arithmetic lives here."""
