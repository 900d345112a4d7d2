approval: Z-16.32-482
date: 2026-03-02
inputs:
  holes:
    - {d: 20 mm, x: 65 mm}
