# A bearing still to be chosen. G_k and Q_k serve documents with design and characteristic loads.
date: 2026-03-02
title: Beam support C4
inputs:
  G_k: 90 kN
  Q_k: 50 kN
  rotation_across_a: 5 ‰
  strain_limit: 40 %
