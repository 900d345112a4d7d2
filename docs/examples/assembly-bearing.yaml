# A GUMBA assembly bearing under a precast beam.
approval: GUMBA-assembly
date: 2026-03-02
title: Precast beam seat
inputs:
  a: 100 mm
  b: 200 mm
  F_k: 240 kN
  v_x: 3 mm
