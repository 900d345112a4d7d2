# The manufacturer's worked example for the pyramid bearing to DIN 4141-3.
approval: ESZ-pyramid-DIN-4141-3
date: 2026-03-02
title: Pyramid bearing 100 × 200
inputs:
  a: 100 mm
  b: 200 mm
  G_k: 100 kN
  Q_k: 50 kN
  rotation_across_a: 0 ‰
  rotation_across_b: 2.2 ‰
