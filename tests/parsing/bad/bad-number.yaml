approval: Z-16.32-482
date: 2026-03-02
inputs:
  a: about 130 mm
