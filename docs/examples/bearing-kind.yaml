# The kind and symbol of a bridge bearing, from what it does in each direction.
approval: GUMBA-bearing-kinds
date: 2026-03-02
title: Bearing on pier 2
inputs:
  longitudinal: sliding
  transverse: fixed
  vertical_load: yes
