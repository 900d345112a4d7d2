# A catalogue bearing whose format and number of layers are still to be chosen.
approval: DIN-4141-14
date: 2006-06-01
title: Footbridge, east abutment
inputs:
  bearing_type: 1
  F_k: 600 kN
  F_k_min: 300 kN
  v_x: 20 mm
  rotation_across_a: 5 ‰
