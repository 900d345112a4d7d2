# yaml-language-server: $schema=../../../schemas/case.schema.json
# A case for DEMO-7, edition 2022-03-01: Cast-in anchor, an invented product
approval: DEMO-7
date: 2026-03-02  # selects the edition; today if empty
title:
project:

# Write each number with its unit. An input left empty is not given: where it has a
# default, the result lists that as an assumption.
inputs:
  # Embedment depth (2)
  h: 140 mm
  # Edge distance (2)
  c: 22 cm
  # Design tension (3)
  N_Ed: 16 kN
