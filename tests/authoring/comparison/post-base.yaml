# The invented paper of tests/papers.py, transcribed without a slip.
format: 1
id: PB-24
edition: 2026-03-14
revision: 1
title: Steel post base
source: {issuer: Invented Products Board, title: Approval PB-24, kind: invented}
validity: {from: 2026-03-14, to: 2031-03-13, clause: Title page}
no_design_content:
  - {clause: "2.2", about: Marking}

inputs:
  d: {description: Stem, unit: mm, above: 0 mm, clause: Table 1}
  b: {description: Side of the column, unit: mm, above: 0 mm, clause: "2.1"}
  h: {description: Free height, unit: mm, above: 0 mm, clause: "2.1"}
  c: {description: Edge distance, unit: mm, above: 0 mm, clause: "2.1"}
  f_ck: {description: Strength of the concrete, unit: MPa, above: 0 MPa, clause: "1"}
  T: {description: Temperature, unit: °C, above: -273.15 °C, clause: "1"}
  tilt: {description: Inclination of the column, unit: ‰, at_least: 0 ‰, clause: "3.3"}
  duration: {description: Duration of the load, choices: [permanent, short], clause: "3.4"}
  F_d: {description: Compression, unit: kN, at_least: 0 kN, clause: "3.1"}
  N_d: {description: Tension, unit: kN, at_least: 0 kN, clause: "3.4"}
  V_d: {description: Shear, unit: kN, at_least: 0 kN, clause: "3.4"}

partial_factors:
  gamma_M: {description: Material, value: 1.35, clause: "3.1"}

tables:
  stems:
    description: Characteristic resistances
    keys: [d]
    columns: {d: mm, compression: kN, tension: kN, shear: kN}
    rows:
      - [16, 48.6, 17.3, 3.85]
      - [20, 76.2, 27.9, 6.14]
      - [24, 109.5, 39.4, 9.72]
      - [30, 171.8, 58.7, 14.6]
    clause: Table 1
  torques:
    description: Torque
    across: {d: mm}
    unit: Nm
    grid:
      - [16, 20, 24, 30]
      - [82, 155, 270, 540]
    clause: Annex C2

values:
  k_h:
    description: Factor for the free height
    formula: min(1.18 - 4.7e-4 * h, 1)
    with: {h: mm}
    clause: "3.1"
  R_t:
    description: Resistance of the end grain
    unit: kN
    formula: 36.4 * b^1.65
    with: {b: mm}
    giving: N
    clause: "3.2"
  k_mod:
    description: Factor for the duration
    cases:
      - {when: duration == "permanent", then: 0.65}
      - {otherwise: 0.92}
    clause: "3.4"
  N_Rd: {description: In tension, unit: kN, formula: k_mod * stems.tension / gamma_M, clause: "3.4"}
  V_Rd: {description: In shear, unit: kN, formula: k_mod * stems.shear / gamma_M, clause: "3.4"}
  torque: {description: Torque, unit: Nm, lookup: torques, reported: true, clause: Annex C2}

checks:
  temperature: {description: Temperature, kind: scope, require: -25 °C <= T <= 65 °C, clause: "1"}
  concrete: {description: Concrete, kind: scope, require: f_ck >= 22.5 MPa, clause: "1"}
  least_side: {description: Least side, kind: scope, require: b >= 85 mm, clause: "2.1"}
  greatest_side: {description: Greatest side, kind: scope, require: b <= 240 mm, clause: "2.1"}
  height: {description: Free height, kind: scope, require: h <= 320 mm, clause: "2.1"}
  edge: {description: Edge distance, kind: scope, require: c >= 135 mm, clause: "2.1"}
  load: {description: Greatest load, kind: scope, require: F_d <= 125 kN, clause: "3.1"}
  inclination: {description: Inclination, kind: scope, require: tilt + 0.012 rad <= 45 ‰, clause: "3.3"}
  stem:
    description: Compression of the stem
    kind: design
    require: F_d <= k_h * stems.compression / gamma_M
    clause: "3.1"
  timber: {description: End grain, kind: design, require: F_d <= R_t, clause: "3.2"}
  together:
    description: Tension and shear
    kind: design
    require: (N_d / N_Rd)^1.4 + (V_d / V_Rd)^1.4 <= 1
    clause: "3.4"

obligations:
  grout: {text: Tighten the nut and grout the gap., clause: "4"}
