"""On top of outcomes and programs: explain, replay and diff."""
