"""New approval files, cases and schedules to fill in."""
