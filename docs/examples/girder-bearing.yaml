# The static rotation is 0.003 rad from the analysis, and the allowance of 0.005 rad.
approval: AASHTO-LRFD-14.7.5
date: 2026-03-02
title: Girder bearing, Method B
inputs:
  L: 12 inch
  W: 18 inch
  n: 5
  h_ri: 0.5 inch
  h_c: 0.25 inch
  h_s: 0.1196 inch
  G: 0.13 ksi
  F_y: 36 ksi
  P_st: 130 kip
  P_cy: 60 kip
  theta_st: 0.008 rad
  theta_cy: 0.003 rad
  delta_s: 1 inch
