# A catalogue bearing under an existing bridge, designed while DIN 4141-14 was in force.
approval: DIN-4141-14
date: 2006-06-01
title: Footbridge, east abutment
inputs:
  a: 200 mm
  b: 300 mm
  n: 4
  bearing_type: 1
  F_k: 600 kN
  F_k_min: 300 kN
  v_x: 20 mm
  rotation_across_a: 5 ‰
