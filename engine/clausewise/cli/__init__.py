"""The command line. No rule and no arithmetic lives here."""
