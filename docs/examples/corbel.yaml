# The manufacturer's worked example for ESZ type 100.
approval: Z-16.32-482
date: 2026-03-02
title: Corbel B3
inputs:
  a: 130 mm
  b: 150 mm
  t: 15 mm
  F_d: 185 kN
  rotation_across_a: 5.2 ‰
