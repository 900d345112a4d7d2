# Each variable load leads in turn. The smaller one governs: 135 + 1.5 × (40 + 0.9 × 50) = 262.5 kN.
approval: EN-1990
date: 2026-03-02
title: Design load on a beam seat
inputs:
  G_k: 100 kN
  variable_actions:
    - {Q_k: 50 kN, psi_0: 0.9}
    - {Q_k: 40 kN, psi_0: 0.5}
