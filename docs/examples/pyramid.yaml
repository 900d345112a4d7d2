# An ESZ pyramid bearing. The date selects the renewal of 2021.
approval: Z-16.32-195
date: 2026-03-02
title: Beam support A2
inputs:
  a: 100 mm
  b: 200 mm
  strain_limit: 40 %
  G_k: 60 kN
  Q_k: 40 kN
  rotation_across_a: 5 ‰
