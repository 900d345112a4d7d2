# The bearing of Sétra's 2007 guide, with a plate thickness, horizontal force and rotation added.
approval: EN-1337-3
date: 2026-03-02
title: Laminated bridge bearing
inputs:
  a: 400 mm
  b: 600 mm
  side_cover: 5 mm
  n: 6
  t_i: 12 mm
  t_cover: 6 mm
  t_s: 4 mm
  f_y: 235 N/mm²
  F_d: 4500 kN
  F_d_min: 790 kN
  F_xy_d: 200 kN
  v_x: 70 mm
  rotation_across_a: 3 ‰
  contact: in_situ_concrete
