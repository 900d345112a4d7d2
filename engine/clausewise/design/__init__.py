"""On top of the runtime: schedules, solve, select and design tables."""
