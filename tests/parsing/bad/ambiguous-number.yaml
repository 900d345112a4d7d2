approval: Z-16.32-482
date: 2026-03-02
inputs:
  F_d: 185.000 N
