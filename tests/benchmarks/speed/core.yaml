# yaml-language-server: $schema=../../../schemas/approval.schema.json
format: 1
id: core-rule
edition: benchmark
revision: 1
title: The core rule of ESZ type 100, for timing and not for design

source:
  issuer: ESZ Wilfried Becker GmbH
  title: ESZ type 100, technical documentation on approval Z-16.32-482
  kind: summary
  transcription: An extract made by a model, without the checks of scope.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  a: {description: Short side, unit: mm, above: 0 mm, clause: Dimensions}
  b: {description: Long side, unit: mm, above: 0 mm, clause: Dimensions}
  t: {description: Thickness, unit: mm, above: 0 mm, clause: Dimensions}
  F_d: {description: Design load, unit: kN, clause: Load capacity}
  rotation_across_a: {description: Rotation that tilts side a, unit: ‰, clause: Rotation}

constants:
  G: {description: Shear modulus, value: 1.2 N/mm², clause: Calculation example}
  R_cap: {description: Cap on the resistance, value: 14 N/mm², clause: Load capacity}

values:
  S:
    description: Shape factor
    formula: a * b / (2 * t * (a + b))
    clause: Shape factor
  R_table:
    description: Resistance before the cap
    unit: N/mm²
    ranges:
      - when: 0.83 <= S < 2.33
        then: 5.3805 N/mm² * S - 0.6536 N/mm²
      - when: 2.33 <= S < 2.50
        then: 10.635 N/mm² * S - 12.89 N/mm²
      - when: 2.50 <= S < 5.00
        then: 8.4004 N/mm² * S - 7.3293 N/mm²
      - when: S >= 5.00
        then: 34.7 N/mm²
    clause: Table 2
  eta_2:
    description: Aspect ratio coefficient
    interpolate:
      over: b / a
      points:
        - [1, 0.208]
        - [1.5, 0.231]
        - [2, 0.246]
        - [3, 0.267]
        - [4, 0.282]
        - [6, 0.299]
        - [8, 0.307]
        - [10, 0.313]
        - [∞, 0.333]
    clause: Table 1
  rotation:
    description: Rotation with the allowance
    unit: ‰
    formula: abs(rotation_across_a) + 10 ‰ + 625 ‰·mm / a
    clause: Rotation
  rotation_limit:
    description: Greatest rotation
    unit: ‰
    formula: min(450 ‰ * t / a, 40 ‰)
    clause: Rotation
  sigma_Rd:
    description: Design resistance with rotation
    unit: N/mm²
    formula: min(R_table - rotation * (G / 2) * (a / t)^3 * eta_2, R_cap)
    clause: Load capacity
  E_d:
    description: Design pressure
    unit: N/mm²
    formula: F_d / (a * b)
    clause: Calculation example

checks:
  pressure:
    description: Pressure within the resistance
    kind: design
    require: E_d <= sigma_Rd
    clause: Load capacity
  rotation_a:
    description: Rotation across a
    kind: design
    require: rotation <= rotation_limit
    clause: Rotation
