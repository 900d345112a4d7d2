# A Calenberg bi-Trapeze bearing, dated while the edition of 2018 was in force.
approval: Z-16.32-455
date: 2021-06-01
title: Beam seat T2
inputs:
  a: 150 mm
  b: 200 mm
  t: 15 mm
  strain_limit: 55 %
  F_d: 140 kN
  rotation_across_a: 6 ‰
