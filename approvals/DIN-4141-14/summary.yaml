# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: DIN-4141-14
edition: summary
revision: 6
title: Reinforced elastomeric bearings to DIN 4141-14, from GUMBA's catalogue

# The summary has no numbered sections here, so its headings serve as clauses.
source:
  issuer: GUMBA GmbH
  title: Bearings for bridges and civil engineering structures, the part on DIN 4141-14:1985
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: 1985-01-01  # The summary gives only the year of the edition.
  to: 2006-12-31
  successor: EN-1337-3
  clause: Permissible compression; introduction to DIN EN 1337-3

inputs:
  shape:
    description: Shape in plan
    choices: [rectangular, round]
    default: rectangular
    clause: Bearing tables
  a:
    description: Short side
    unit: mm
    above: 0 mm
    when: shape == "rectangular"
    clause: Bearing tables
  b:
    description: Long side
    unit: mm
    above: 0 mm
    when: shape == "rectangular"
    clause: Bearing tables
  D:
    description: Diameter
    unit: mm
    above: 0 mm
    when: shape == "round"
    clause: Bearing tables
  n:
    description: Number of elastomer layers
    type: integer
    at_least: 1
    clause: Bearing tables
  bearing_type:
    description: 1 lies loose, 2 is anchored on both faces, 1/2 on one, 5 has chequered plates
    choices: ["1", "2", "1/2", "5"]
    clause: Bearing types
  F_k:
    description: Greatest characteristic load, compression positive
    symbol: N_max
    unit: kN
    default: load_sum
    more: never_helps
    clause: General
  G_k:
    description: Characteristic permanent load, with Q_k in place of F_k
    symbol: N_g
    unit: kN
    optional: true
    rare: true
    more: never_helps
    clause: General
  Q_k:
    description: Characteristic variable load; 0 if there is none
    symbol: N_p
    unit: kN
    optional: true
    rare: true
    more: never_helps
    clause: General
  F_k_min:
    description: Least characteristic load, compression positive
    symbol: N_min
    unit: kN
    more: never_harms
    clause: General
  v_x:
    description: Displacement along a, from all causes
    unit: mm
    more_in_size: never_helps
    clause: General
  v_y:
    description: Displacement along b, from all causes
    unit: mm
    default: 0 mm
    more_in_size: never_helps
    clause: General
  rotation_across_a:
    description: Rotation that tilts side a
    symbol: α_1
    unit: ‰
    more_in_size: never_helps
    clause: Angles of rotation
  rotation_across_b:
    description: Rotation that tilts side b
    symbol: α_2
    unit: ‰
    default: 0 ‰
    more_in_size: never_helps
    clause: Angles of rotation

constants:
  G:
    description: Shear modulus
    value: 1.0 N/mm²
    clause: Shear stress

tables:
  rectangles:
    description: Rectangular bearings, with the fewest and most layers of types 1, 2 and 5, and 1/2
    keys: [a, b]
    columns:
      a: mm
      b: mm
      load: MN
      rotation: ‰  # for each layer
      layer: mm
      sheet: mm
      plate: mm
      n_min_1: number
      n_max_1: number
      n_min_2_5: number
      n_max_2_5: number
      n_min_half: number
      n_max_half: number
    rows:
      - [100, 100,  0.10, 4.0,  5, 2, 15, 1,  5, 2,  6, 2,  5]
      - [100, 150,  0.15, 4.0,  5, 2, 15, 1,  5, 2,  6, 2,  5]
      - [150, 200,  0.30, 3.0,  5, 2, 15, 1,  9, 2, 10, 2,  9]
      - [200, 250,  0.63, 3.0,  8, 3, 15, 1,  7, 2,  8, 2,  7]
      - [200, 300,  0.75, 3.0,  8, 3, 15, 1,  7, 2,  8, 2,  7]
      - [200, 400,  1.00, 3.0,  8, 3, 15, 1,  7, 2,  8, 2,  7]
      - [250, 400,  1.30, 2.5,  8, 3, 15, 1,  9, 2, 10, 2,  9]
      - [300, 400,  1.80, 2.0,  8, 3, 15, 1, 11, 2, 12, 2, 11]
      - [350, 450,  2.40, 2.5, 11, 4, 20, 3, 10, 3, 10, 3, 10]
      - [400, 500,  3.00, 2.0, 11, 4, 20, 3, 11, 3, 12, 3, 11]
      - [450, 600,  4.05, 2.0, 11, 4, 20, 3, 13, 3, 13, 3, 13]
      - [500, 600,  4.50, 2.0, 11, 4, 20, 3, 14, 3, 15, 3, 14]
      - [600, 700,  6.30, 2.0, 15, 5, 20, 3, 13, 3, 13, 3, 13]
      - [700, 800,  8.40, 2.0, 15, 5, 20, 3, 15, 3, 15, 3, 15]
      - [800, 800,  9.60, 2.0, 18, 5, 20, 3, 14, 3, 14, 3, 14]
      - [900, 900, 12.00, 1.5, 18, 5, 20, 3, 16, 3, 16, 3, 16]
    clause: Bearing tables
  rounds:
    description: Round bearings, with the fewest and most layers of types 1, 2 and 5, and 1/2
    keys: [D]
    columns:
      D: mm
      block: mm  # the size for which its displacements are printed
      load: MN
      rotation: ‰  # for each layer
      layer: mm
      sheet: mm
      plate: mm
      n_min_1: number
      n_max_1: number
      n_min_2_5: number
      n_max_2_5: number
      n_min_half: number
      n_max_half: number
    rows:
      - [200, 200,  0.31, 4.0,  8, 3, 15, 1,  7, 2,  8, 2,  7]
      - [250, 250,  0.60, 4.0,  8, 3, 15, 1,  9, 2, 10, 2,  9]
      - [300, 300,  0.90, 3.0,  8, 3, 15, 1, 11, 2, 12, 2, 11]
      - [350, 350,  1.20, 4.0, 11, 4, 15, 1, 10, 2, 10, 2, 10]
      - [400, 400,  1.90, 3.0, 11, 4, 20, 3, 11, 3, 12, 3, 11]
      - [450, 450,  2.40, 3.0, 11, 4, 20, 3, 13, 3, 13, 3, 13]
      - [500, 500,  2.90, 2.0, 11, 4, 20, 3, 14, 3, 15, 3, 14]
      - [550, 500,  3.60, 2.0, 11, 4, 20, 3, 14, 3, 15, 3, 14]
      - [600, 600,  4.10, 2.0, 15, 5, 20, 3, 13, 3, 13, 3, 13]
      - [650, 600,  5.00, 2.0, 15, 5, 20, 3, 13, 3, 13, 3, 13]
      - [700, 700,  5.80, 2.0, 15, 5, 20, 3, 15, 3, 15, 3, 15]
      - [750, 700,  6.60, 2.0, 15, 5, 20, 3, 15, 3, 15, 3, 15]
      - [800, 800,  7.50, 2.0, 18, 5, 20, 3, 14, 3, 14, 3, 14]
      - [850, 800,  8.50, 2.0, 18, 5, 20, 3, 14, 3, 14, 3, 14]
      - [900, 900,  9.50, 1.5, 18, 5, 20, 3, 16, 3, 16, 3, 16]
    clause: Bearing tables

values:
  # The listed size
  t:
    description: Thickness of one layer
    unit: mm
    cases:
      - when: shape == "round"
        then: layer_round
      - otherwise: layer_rectangle
    clause: Bearing tables
  F_listed:
    description: Load in the catalogue
    unit: kN
    cases:
      - when: shape == "round"
        then: load_round
      - otherwise: load_rectangle
    clause: Bearing tables
  rotation_per_layer:
    description: Permissible rotation of one layer
    symbol: α_layer
    unit: ‰
    cases:
      - when: shape == "round"
        then: rotation_round
      - otherwise: rotation_rectangle
    clause: Bearing tables
  t_sheet:
    description: Height that each steel sheet adds
    unit: mm
    cases:
      - when: shape == "round"
        then: sheet_round
      - otherwise: sheet_rectangle
    clause: Bearing tables
  t_plate:
    description: Height that each anchoring plate adds
    unit: mm
    when: bearing_type in ["2", "1/2"]
    cases:
      - when: shape == "round"
        then: plate_round
      - otherwise: plate_rectangle
    clause: Bearing tables
  n_min:
    description: Fewest layers listed for this size and type
    cases:
      - when: shape == "rectangular" and bearing_type == "1"
        then: n_min_1_rectangle
      - when: shape == "rectangular" and bearing_type in ["2", "5"]
        then: n_min_2_5_rectangle
      - when: shape == "rectangular" and bearing_type == "1/2"
        then: n_min_half_rectangle
      - when: shape == "round" and bearing_type == "1"
        then: n_min_1_round
      - when: shape == "round" and bearing_type in ["2", "5"]
        then: n_min_2_5_round
      - when: shape == "round" and bearing_type == "1/2"
        then: n_min_half_round
    clause: Bearing tables
  n_max:
    description: Most layers listed for this size and type
    cases:
      - when: shape == "rectangular" and bearing_type == "1"
        then: n_max_1_rectangle
      - when: shape == "rectangular" and bearing_type in ["2", "5"]
        then: n_max_2_5_rectangle
      - when: shape == "rectangular" and bearing_type == "1/2"
        then: n_max_half_rectangle
      - when: shape == "round" and bearing_type == "1"
        then: n_max_1_round
      - when: shape == "round" and bearing_type in ["2", "5"]
        then: n_max_2_5_round
      - when: shape == "round" and bearing_type == "1/2"
        then: n_max_half_round
    clause: Bearing tables

  # Geometry
  A:
    description: Area in plan
    unit: mm²
    cases:
      - when: shape == "round"
        then: pi * D^2 / 4
      - otherwise: a * b
    clause: Permissible compression
  T:
    description: Thickness of elastomer, with its covers
    unit: mm
    cases:
      - when: bearing_type == "1"
        then: n * t + 5 mm
      - when: bearing_type == "1/2"
        then: n * t + 2.5 mm
      - when: bearing_type in ["2", "5"]
        then: n * t
    clause: Bearing tables
  height:
    description: Height of the unloaded bearing
    symbol: h
    unit: mm
    cases:
      - when: bearing_type == "1"
        then: T + (n + 1) * t_sheet
      - when: bearing_type == "1/2"
        then: T + n * t_sheet + t_plate
      - when: bearing_type == "2"
        then: T + (n - 1) * t_sheet + 2 * t_plate
      - when: bearing_type == "5"
        then: T + (n - 1) * t_sheet + 20 mm
    reported: true
    clause: Bearing tables

  # Load
  load_sum:
    description: Permanent and variable load together
    symbol: N_g+p
    unit: kN
    when: not given(F_k) and (given(G_k) or given(Q_k))
    formula: G_k + Q_k
    clause: General
  sigma_perm:
    description: Permissible pressure
    symbol: σ_perm
    unit: N/mm²
    ranges:
      - when: A < 50000 mm²
        then: 10.0 N/mm²
      - when: 50000 mm² <= A < 120000 mm²
        then: 12.5 N/mm²
        step: The pressure is set in three classes of size.
      - when: A >= 120000 mm²
        then: 15.0 N/mm²
        step: The pressure is set in three classes of size.
    clause: Permissible compression
  F_perm:
    description: Permissible load
    symbol: N_perm
    unit: kN
    formula: min(F_listed, sigma_perm * A)
    clause: Permissible compression
  sigma_min:
    description: Pressure under the least load
    symbol: σ_min
    unit: N/mm²
    when: bearing_type == "1"
    formula: F_k_min / A
    clause: Bearing types
  sigma_required:
    description: Pressure that keeps a loose bearing in place
    symbol: σ_req
    unit: N/mm²
    when: bearing_type == "1"
    ranges:
      - when: A <= 120000 mm²
        then: 3 N/mm²
      - when: A > 120000 mm²
        then: 5 N/mm²
        step: The least pressure is set in two classes of size.
    clause: Bearing types

  # Displacement
  v:
    description: Resultant displacement
    unit: mm
    formula: sqrt(v_x^2 + v_y^2)
    clause: Shear stress
  thickness_ratio:
    description: Elastomer thickness over the short side
    cases:
      - when: shape == "rectangular"
        then: T / a
      - when: between_sizes == "table" or displacement_limit == "printed"
        then: T / block_round
      - otherwise: T / D
    clause: Shear stress
  tan_gamma:
    description: Permissible shear strain
    symbol: tan γ
    ranges:
      - when: thickness_ratio <= 0.2
        then: 0.7
      - when: thickness_ratio > 0.2
        then: 0.9 - thickness_ratio
    clause: Shear stress
  v_perm:
    description: Permissible displacement
    unit: mm
    cases:
      - when: displacement_limit == "rule"
        then: tan_gamma * T
      - when: displacement_limit == "printed"
        then: v_printed
        clause: Bearing tables
    clause: Shear stress
  width_printed:
    description: Short side or diameter for which the displacements are printed
    unit: mm
    when: displacement_limit == "printed"
    cases:
      - when: shape == "round"
        then: block_round
      - otherwise: a
    clause: Bearing tables
  v_printed:
    description: Displacement in the catalogue
    unit: mm
    when: displacement_limit == "printed"
    # Every cell but these is the rule's figure, rounded to the millimetre.
    cases:
      - when: bearing_type == "1" and width_printed == 250 mm and n == 6
        then: 37
      - when: bearing_type == "1" and width_printed == 300 mm and n == 7
        then: 43
      - when: bearing_type == "1" and width_printed == 350 mm and n == 6
        then: 50
      - when: bearing_type == "1" and width_printed == 450 mm and n == 8
        then: 65
      - when: bearing_type == "1/2" and width_printed == 900 mm and n == 16
        then: 167
      - otherwise: round(tan_gamma * T)
    with: {T: mm}
    giving: mm
    clause: Bearing tables
  V_R:
    description: Restoring force
    unit: kN
    formula: v * A * G / T
    envelope: greatest
    clause: Shear stress

  # Rotation
  alpha:
    description: Acting rotation
    symbol: α
    unit: ‰
    cases:
      - when: shape == "round"
        then: sqrt(rotation_across_a^2 + rotation_across_b^2)
      - when: a == b
        then: abs(rotation_across_a) + abs(rotation_across_b)
      - otherwise: abs(rotation_across_a)
    clause: Angles of rotation
  max_rotation_across_a:
    description: Permissible rotation
    symbol: α_perm
    unit: ‰
    formula: n * rotation_per_layer
    clause: Bearing tables
  M:
    description: Restoring moment
    unit: kN·m
    cases:
      - when: shape == "round"
        then: D^6 * G * alpha / (100 * t^3 * n)
      - otherwise: a^5 * b * G * alpha / (50 * t^3 * n)
    envelope: greatest
    clause: Angles of rotation
  e:
    description: Eccentricity of the least load
    unit: mm
    cases:
      - when: alpha == 0
        then: 0 mm
      - otherwise: M / F_k_min
    clause: Angles of rotation
  k:
    description: Core width
    unit: mm
    cases:
      - when: shape == "round"
        then: D / 8
      - otherwise: a / 6
    clause: Angles of rotation

  # Deflection
  eta_3:
    description: Aspect ratio coefficient
    symbol: η_3
    when: shape == "rectangular"
    interpolate:
      over: b / a
      points:
        - [1, 0.140]
        - [1.5, 0.196]
        - [2, 0.229]
        - [3, 0.263]
        - [4, 0.281]
        - [6, 0.299]
        - [8, 0.307]
        - [10, 0.313]
        - [∞, 0.333]
    clause: Vertical deflection
  E_i:
    description: Modulus in compression
    unit: N/mm²
    cases:
      - when: shape == "round"
        then: 3 * G / 8 * (D / t)^2
      - otherwise: 3 * G * (a / t)^2 * eta_3
    clause: Vertical deflection
  f:
    description: Approximate deflection under the greatest load
    unit: mm
    formula: F_k / A / E_i * T
    envelope: greatest
    clause: Vertical deflection

  # The cells of the two tables. Rules could read them directly, but callers know these names.
  layer_rectangle:
    description: Thickness of one layer, as listed for the rectangle
    unit: mm
    when: shape == "rectangular"
    lookup: rectangles.layer
    clause: Bearing tables
  layer_round:
    description: Thickness of one layer, as listed for the diameter
    unit: mm
    when: shape == "round"
    lookup: rounds.layer
    clause: Bearing tables
  load_rectangle:
    description: Load, as listed for the rectangle
    unit: kN
    when: shape == "rectangular"
    lookup: rectangles.load
    clause: Bearing tables
  load_round:
    description: Load, as listed for the diameter
    unit: kN
    when: shape == "round"
    lookup: rounds.load
    clause: Bearing tables
  rotation_rectangle:
    description: Permissible rotation of one layer, as listed for the rectangle
    unit: ‰
    when: shape == "rectangular"
    lookup: rectangles.rotation
    clause: Bearing tables
  rotation_round:
    description: Permissible rotation of one layer, as listed for the diameter
    unit: ‰
    when: shape == "round"
    lookup: rounds.rotation
    clause: Bearing tables
  sheet_rectangle:
    description: Height that each steel sheet adds, as listed for the rectangle
    unit: mm
    when: shape == "rectangular"
    lookup: rectangles.sheet
    clause: Bearing tables
  sheet_round:
    description: Height that each steel sheet adds, as listed for the diameter
    unit: mm
    when: shape == "round"
    lookup: rounds.sheet
    clause: Bearing tables
  plate_rectangle:
    description: Height that each anchoring plate adds, as listed for the rectangle
    unit: mm
    when: shape == "rectangular" and bearing_type in ["2", "1/2"]
    lookup: rectangles.plate
    clause: Bearing tables
  plate_round:
    description: Height that each anchoring plate adds, as listed for the diameter
    unit: mm
    when: shape == "round" and bearing_type in ["2", "1/2"]
    lookup: rounds.plate
    clause: Bearing tables
  n_min_1_rectangle:
    description: Fewest layers of type 1
    when: shape == "rectangular" and bearing_type == "1"
    lookup: rectangles.n_min_1
    clause: Bearing tables
  n_min_2_5_rectangle:
    description: Fewest layers of types 2 and 5
    when: shape == "rectangular" and bearing_type in ["2", "5"]
    lookup: rectangles.n_min_2_5
    clause: Bearing tables
  n_min_half_rectangle:
    description: Fewest layers of type 1/2
    when: shape == "rectangular" and bearing_type == "1/2"
    lookup: rectangles.n_min_half
    clause: Bearing tables
  n_min_1_round:
    description: Fewest layers of type 1
    when: shape == "round" and bearing_type == "1"
    lookup: rounds.n_min_1
    clause: Bearing tables
  n_min_2_5_round:
    description: Fewest layers of types 2 and 5
    when: shape == "round" and bearing_type in ["2", "5"]
    lookup: rounds.n_min_2_5
    clause: Bearing tables
  n_min_half_round:
    description: Fewest layers of type 1/2
    when: shape == "round" and bearing_type == "1/2"
    lookup: rounds.n_min_half
    clause: Bearing tables
  n_max_1_rectangle:
    description: Most layers of type 1
    when: shape == "rectangular" and bearing_type == "1"
    lookup: rectangles.n_max_1
    clause: Bearing tables
  n_max_2_5_rectangle:
    description: Most layers of types 2 and 5
    when: shape == "rectangular" and bearing_type in ["2", "5"]
    lookup: rectangles.n_max_2_5
    clause: Bearing tables
  n_max_half_rectangle:
    description: Most layers of type 1/2
    when: shape == "rectangular" and bearing_type == "1/2"
    lookup: rectangles.n_max_half
    clause: Bearing tables
  n_max_1_round:
    description: Most layers of type 1
    when: shape == "round" and bearing_type == "1"
    lookup: rounds.n_max_1
    clause: Bearing tables
  n_max_2_5_round:
    description: Most layers of types 2 and 5
    when: shape == "round" and bearing_type in ["2", "5"]
    lookup: rounds.n_max_2_5
    clause: Bearing tables
  n_max_half_round:
    description: Most layers of type 1/2
    when: shape == "round" and bearing_type == "1/2"
    lookup: rounds.n_max_half
    clause: Bearing tables
  block_round:
    description: Size for which the displacements are printed
    unit: mm
    when: shape == "round"
    lookup: rounds.block
    clause: Bearing tables

  # Measures by which sizes are ranked
  volume:
    description: Overall volume, with no holes taken off
    unit: cm³
    formula: A * height
    clause: Bearing tables

checks:
  load:
    description: Load within the permissible load
    kind: design
    require: F_k <= F_perm
    clause: Permissible compression
  displacement:
    description: Displacement
    kind: design
    require: v <= v_perm
    clause: Shear stress
  rotation:
    description: Rotation
    kind: design
    require: alpha <= max_rotation_across_a
    clause: Angles of rotation
  closed_joint:
    description: The joint does not gape under the least load
    kind: design
    require: e <= k
    advice: More layers lessen the restoring moment.
    clause: Angles of rotation
  slip:
    description: Enough pressure for a bearing that is not anchored
    kind: design
    when: bearing_type == "1"
    require: sigma_required <= sigma_min
    advice: Choose a smaller bearing, or a type that is secured against slipping.
    clause: Bearing types

  side_order:
    description: a is the shorter side
    kind: scope
    when: shape == "rectangular"
    require: a <= b
    advice: Swap a and b, and with them the two rotations and the two displacements.
    clause: Shear stress
  listed_size:
    description: The catalogue lists this size
    kind: scope
    require: defined(F_listed)
    advice: The standard allows sizes in between on conditions that are not printed; ask GUMBA.
    clause: Permissible compression
  layers_min:
    description: Fewest layers
    kind: scope
    require: n >= n_min
    clause: Bearing tables
  layers_max:
    description: Most layers
    kind: scope
    require: n <= n_max
    clause: Bearing tables
  one_axis:
    description: An oblong bearing rotates across its short side only
    kind: scope
    when: shape == "rectangular" and a != b
    require: rotation_across_b == 0 ‰
    advice: No limit is printed for rotation across b. Squares and circles may rotate either way.
    clause: Bearing tables
  no_uplift:
    description: The least load presses on the bearing
    kind: scope
    require: F_k_min >= 0 kN
    advice: The bearing cannot carry tension.
    clause: General
  load_order:
    description: The least load is no more than the greatest
    kind: scope
    require: F_k_min <= F_k
    clause: General
  least_within_G_k:
    description: The least load is no more than the permanent load
    kind: scope
    when: not given(F_k) and given(G_k)
    require: F_k_min <= G_k
    clause: General
  load_parts:
    description: Neither part of the load relieves the bearing
    kind: scope
    when: not given(F_k) and (given(G_k) or given(Q_k))
    require: G_k >= 0 kN and Q_k >= 0 kN
    advice: State the greatest load as F_k, and count what relieves the bearing in F_k_min.
    clause: General

warnings:
  limited_slip_resistance:
    text: Type 5 resists slipping only in part, and the load that it needs for that is not stated.
    when: bearing_type == "5"
    clause: Bearing types
  load_given_twice:
    text: F_k is stated, so G_k and Q_k are not used.
    when: given(F_k) and (given(G_k) or given(Q_k))
    clause: General
  hardly_loaded:
    text: >-
      The least load is under 0.1 N/mm², so the joint stays closed only because the stated rotation
      is next to nothing. Confirm that rotation, with the unevenness of the faces.
    when: F_k_min < 0.1 N/mm² * A and e <= k
    clause: Angles of rotation

obligations:
  amendment:
    text: Confirm that the text of 1985 governs the project. Amendment A1 is not covered.
    clause: General
  all_movements:
    text: >-
      Count creep, shrinkage, setting heat, the structure's temperature, bending and, if the
      bearings hold it elastically, braking in the displacements.
    clause: General
  restoring_actions:
    text: >-
      Design the adjoining members for V_R and M. An outside horizontal force on the bearing
      deforms it, and belongs in the displacements.
    clause: Shear stress
  deflection:
    text: Treat f as an estimate, as temperature and the rate of loading change it.
    clause: Vertical deflection
  anchors:
    text: Design the anchorage against slipping, for which no rule is printed.
    when: bearing_type in ["2", "1/2"]
    clause: Bearing types
  replacement:
    text: Plan how the bearing can be replaced, as anchors on both faces make that hard.
    when: bearing_type == "2"
    clause: Bearing types
  guided_superstructure:
    text: >-
      Guide the superstructure with restraints, such as one bearing fixed both ways and one fixed
      crosswise.
    when: bearing_type == "1/2"
    clause: Bearing types
  chequered_use:
    text: >-
      Keep type 5 to buildings and to small structures with little dynamic load, and never set it
      between anchor plates or bearing plates.
    when: bearing_type == "5"
    clause: Bearing types
  suitability:
    text: Confirm that the bearing suits its use, and that GUMBA has not changed its data.
    clause: Bearing tables

readings:
  lower_load:
    printed: >-
      The tables' loads differ from the permissible pressure times the area; Ø250 has 0.60 MN
      against 0.49 MN.
    applied: The permissible load is the lower of the printed load and pressure times area.
    why: Both are stated as limits.
    affects: [F_perm]
    when: F_listed != sigma_perm * A
    clause: Bearing tables
  unrounded_limits:
    printed: The tables round rotations to whole numbers, so 2.5 ‰ shows as 3.
    applied: The permissible rotation is that of one layer times their number, without rounding.
    why: That gives every cell, and rounding up would allow more than the rule does.
    affects: [max_rotation_across_a]
    clause: Bearing tables
  displacement_limit:
    printed: >-
      The tables round displacements to whole millimetres, about half of them upwards. Three are
      further off: 37 for 36.46, 65 for 64.48 and 167 for 167.68 mm. Three more are rounded up
      from just under a half: 43 for 42.497 and, twice, 50 for 49.497 mm.
    options:
      rule: The permissible displacement is tan γ · T, without rounding.
      printed: The permissible displacement is the figure in the tables.
    default: rule
    why: The text gives the rule as the standard's limit, and the tables only round it.
    clause: Bearing tables
  square_bearings:
    printed: The rotation limit is for an axis parallel to the longer side, and for no second axis.
    applied: >-
      On a square the limit serves either axis. Rotations about both are added, for the limit and
      for M.
    why: >-
      Either side of a square is the longer one. Both rotations lift the same corner, and the core
      of a square bounds the sum of the two eccentricities.
    affects: [alpha]
    when: shape == "rectangular" and a == b and rotation_across_b != 0 ‰
    clause: Bearing tables
  resultant_displacement:
    printed: Two displacements are asked for, and the limit is written for one.
    applied: The limit and the restoring force take the resultant displacement.
    why: The elastomer is sheared by both at once.
    affects: [v]
    when: v_y != 0 mm
    clause: Shear stress
  gaping_joint:
    printed: The eccentricity M/N must lie within the core, with no word on which N or what core.
    applied: The eccentricity takes the least load, and the core width is a/6 or D/8.
    why: The text warns of too small a load, and these are the cores of a rectangle and a circle.
    affects: [e, k]
    clause: Angles of rotation
  round_bearings:
    printed: The rules for shear are written with the sides a and b, and rotation has one limit.
    applied: >-
      A round bearing takes its diameter for a, its area for a·b, and the resultant of the
      rotations.
    why: The tables give a circle the displacements of a rectangle of the same width.
    affects: [thickness_ratio, V_R, alpha]
    when: shape == "round"
    clause: Shear stress
  aspect_ratio:
    printed: The coefficient is tabulated from b/a = 1 to ∞, and its formula is given for b/a > 1.
    applied: >-
      The coefficient η₃ holds for squares too. It is linear in b/a between the printed points, and
      in a/b beyond 10.
    why: The table starts at 1, and no straight line in b/a reaches ∞.
    affects: [eta_3]
    when: not b / a in [1.5, 2, 3, 4, 6, 8, 10]
    clause: Vertical deflection
  lost_labels:
    printed: The loads 3.60, 5.00, 6.60 and 8.50 MN stand without a size.
    applied: The four loads without a size belong to Ø550, Ø650, Ø750 and Ø850.
    why: Each is about 15 N/mm² on that circle, and stands between the neighbouring sizes.
    affects: [load_round]
    when: D in [550 mm, 650 mm, 750 mm, 850 mm]
    clause: Bearing tables
  between_sizes:
    printed: >-
      Ø550, Ø650, Ø750 and Ø850 share their rows with a size 50 mm smaller. The formula would allow
      their taller bearings more displacement than those rows do.
    options:
      table: The shear strain of a diameter is that of the rows in which it is printed.
      formula: The shear strain of the rule follows from the bearing's own diameter.
    default: table
    why: The tables' figure is the lower, and these four sizes are themselves inferred.
    when: shape == "round" and D in [550 mm, 650 mm, 750 mm, 850 mm]
    clause: Bearing tables
  largest_diameter:
    printed: The last table, for 900 × 900, names Ø800 a second time, with 9.50 MN.
    applied: The round bearing of the last table is Ø900.
    why: 9.50 MN is 15 N/mm² on Ø900, and the displacements fit a width of 900 mm.
    affects: [load_round]
    when: D in [800 mm, 900 mm]
    clause: Bearing tables
  misprinted_thickness:
    printed: >-
      Five tables give T = 33.5 mm for type 1/2 with three layers of 11 mm. The last gives 16, 252
      and 270 mm for types 2 and 5 with 9, 15 and 16 layers.
    applied: The misprinted thicknesses are 35.5, 162, 270 and 288 mm.
    why: The rule behind all other rows gives these, and the printed heights agree.
    affects: [T]
    when: >-
      (bearing_type == "1/2" and n == 3 and t == 11 mm)
      or (bearing_type in ["2", "5"] and n in [9, 15, 16] and rotation_per_layer == 1.5 ‰)
    clause: Bearing tables
  build_up:
    printed: The tables give heights and elastomer thicknesses, but no layers, sheets or plates.
    applied: The thicknesses of layers, sheets and plates are inferred from the printed totals.
    why: They give back every printed height.
    affects: [height]
    clause: Bearing tables

accepted:
  unloaded_joint:
    findings: [undefined, cliff]
    rules: [e]
    reason: >-
      The eccentricity is printed as M/N. With no load, any rotation opens the joint and the check
      fails; with no rotation either, nothing opens it.
    warnings: [hardly_loaded]
    clause: Angles of rotation
  one_direction:
    findings: [default]
    inputs: [v_y, rotation_across_b]
    reason: The rules are written for one displacement and one rotation. A case states any second.
    clause: Shear stress
  compression_unheaded:
    findings: [unfound]
    look_in: General
    reason: The text has no heading of its own for this.
    clause: Permissible compression
  tables_unheaded:
    findings: [unfound]
    look_in: Bearing types
    reason: The text has no heading of its own for this.
    clause: Bearing tables
  period_inferred:
    findings: [unfound, unprinted]
    figures: [1985-01-01, 2006-12-31]
    reason: The summary gives the year of the edition, and the day on which its successor begins.
    clause: Permissible compression; introduction to DIN EN 1337-3
  least_load_is_ours:
    findings: [unprinted]
    rules: [hardly_loaded]
    figures: [0.1 N/mm²]
    reason: This threshold is ours. It only raises a warning.
    clause: Angles of rotation
  inferred_from_totals:
    findings: [unprinted]
    rules: [rectangles, rounds]
    figures: [1.5 ‰, 2.5 ‰]
    reason: The rows print multiples of these, rounded, such as 24 ‰ for 16 layers.
    clause: Bearing tables
  cover_inferred:
    findings: [unprinted]
    rules: [T]
    figures: [2.5 mm]
    reason: The rows print only the sum of the layers and this cover, such as 12.5 mm.
    clause: Bearing tables
  german_text:
    findings: [forgotten]
    reason: The same text follows in English.
    clause: Allgemeines, Auflagerdrehwinkel, Schubbeanspruchung, Einfederung, Lagertypen

drawings:
  rectangle:
    when: shape != "round"
    along_x: a
    along_y: b
  circle:
    when: shape == "round"
    diameter: D

no_design_content:
  - {clause: Production range, about: "The company and a list of its products."}
  - {clause: General (material), about: "What the bearings are made of, and their advantages."}

sizes:
  # The checks keep the number of layers within what the catalogue lists for each format.
  rectangle:
    when: shape == "rectangular"
    rows_of: rectangles
    vary:
      n: {from: 1, to: 16, step: 1}
    measures: [volume, height]
    own_inputs: [F_k, bearing_type]
    clause: Bearing tables
  round:
    when: shape == "round"
    rows_of: rounds
    vary:
      n: {from: 1, to: 16, step: 1}
    measures: [volume, height]
    own_inputs: [F_k, bearing_type]
    clause: Bearing tables

examples:
  typical:
    description: A type 1 bearing of 200 × 300 mm with four layers
    origin: derived
    inputs:
      a: 200 mm
      b: 300 mm
      n: 4
      bearing_type: "1"
      F_k: 600 kN
      F_k_min: 300 kN
      v_x: 20 mm
      rotation_across_a: 5 ‰
    verdict: pass
    values:
      sigma_perm: 12.500 N/mm²
      F_perm: 750.00 kN
      T: 37.000 mm
      height: 52.000 mm
      v_perm: 25.900 mm
      max_rotation_across_a: 12.000 ‰
      V_R: 32.432 kN
      M: 4.6875 kN·m
      e: 15.625 mm
      k: 33.333 mm
      E_i: 367.50 N/mm²
      f: 1.0068 mm
      sigma_min: 5.0000 N/mm²
      sigma_required: 3.0000 N/mm²
    warnings: {limited_slip_resistance: false, load_given_twice: false}
  on_the_limits:
    origin: derived
    like: typical
    inputs: {F_k: 750 kN, F_k_min: 180 kN, v_x: -25.9 mm}
    verdict: pass
  on_the_rotation_limits:
    origin: derived
    like: typical
    inputs: {F_k_min: 337.5 kN, rotation_across_a: -12 ‰}
    verdict: pass
  overloaded:
    origin: derived
    like: typical
    inputs: {F_k: 751 kN}
    verdict: fail
    checks: {load: fail}
  displaced:
    origin: derived
    like: typical
    inputs: {v_x: 20 mm, v_y: 16.5 mm}
    verdict: fail
    values: {V_R: 42.045 kN}
    checks: {displacement: fail}
  rotated:
    origin: derived
    like: typical
    inputs: {F_k_min: 400 kN, rotation_across_a: -12.1 ‰}
    verdict: fail
    checks: {rotation: fail}
  slipping:
    origin: derived
    like: typical
    inputs: {F_k_min: 179 kN}
    verdict: fail
    checks: {slip: fail}
  anchored:
    origin: derived
    like: typical
    inputs: {bearing_type: "2", F_k_min: 141 kN}
    verdict: pass
    values: {T: 32.000 mm, height: 71.000 mm, v_perm: 22.400 mm}
    checks: {slip: not_applicable}
  gaping:
    origin: derived
    like: anchored
    inputs: {F_k_min: 140 kN}
    verdict: fail
    values: {e: 33.482 mm}
    checks: {closed_joint: fail}
  unloaded:
    origin: derived
    like: anchored
    inputs: {F_k: 0 kN, F_k_min: 0 kN}
    verdict: fail
    checks: {closed_joint: fail, no_uplift: pass}
  anchored_on_one_side:
    origin: derived
    like: typical
    inputs: {bearing_type: "1/2", n: 5}
    verdict: pass
    values: {T: 42.500 mm, height: 72.500 mm, v_perm: 29.219 mm}
  chequered_plates:
    origin: derived
    like: typical
    inputs: {bearing_type: "5", n: 8}
    verdict: pass
    values: {T: 64.000 mm, height: 105.00 mm}
    warnings: {limited_slip_resistance: true}
  load_from_parts:
    origin: derived
    like: typical
    inputs: {F_k: null, G_k: 600 kN, Q_k: 0 kN}
    verdict: pass
    values: {f: 1.0068 mm}
    checks: {load_parts: pass}
  variable_load_only:
    origin: derived
    like: load_from_parts
    inputs: {G_k: 0 kN, Q_k: 600 kN}
    checks: {load_parts: pass, least_within_G_k: fail}
    values: {f: 1.0068 mm}
  relieving_load:
    origin: derived
    like: load_from_parts
    inputs: {Q_k: -1 kN}
    verdict: out_of_scope
    checks: {load_parts: fail}
  load_and_parts:
    origin: derived
    like: typical
    inputs: {G_k: 400 kN, Q_k: 200 kN}
    verdict: pass
    warnings: {load_given_twice: true}
  smallest:
    origin: derived
    like: typical
    inputs:
      a: 100 mm
      b: 100 mm
      n: 1
      F_k: 100 kN
      F_k_min: 100 kN
      v_x: 7 mm
      rotation_across_a: 4 ‰
    verdict: pass
    values: {sigma_perm: 10.000 N/mm², F_perm: 100.00 kN, E_i: 168.00 N/mm², v_perm: 7.0000 mm}
  middle_pressure_begins:
    origin: derived
    like: typical
    inputs: {b: 250 mm}
    verdict: pass
    values: {sigma_perm: 12.500 N/mm², F_perm: 625.00 kN, E_i: 315.00 N/mm²}
  twice_as_long:
    origin: derived
    like: typical
    inputs: {b: 400 mm}
    verdict: pass
    values: {E_i: 429.38 N/mm²}
  top_pressure_begins:
    origin: derived
    like: typical
    inputs: {a: 300 mm, b: 400 mm, F_k_min: 360 kN, rotation_across_a: 1 ‰}
    verdict: pass
    values: {sigma_perm: 15.000 N/mm², F_perm: 1800.0 kN, sigma_required: 3.0000 N/mm²}
  round:
    description: A round bearing whose printed load exceeds the permissible pressure
    origin: derived
    like: typical
    inputs:
      shape: round
      a: null
      b: null
      D: 250 mm
      F_k: 450 kN
      v_y: -10 mm
      rotation_across_b: 4 ‰
    verdict: pass
    values:
      sigma_perm: 10.000 N/mm²
      F_perm: 490.87 kN
      T: 37.000 mm
      height: 52.000 mm
      v_perm: 25.900 mm
      max_rotation_across_a: 16.000 ‰
      V_R: 29.666 kN
      M: 7.6331 kN·m
      e: 25.444 mm
      k: 31.250 mm
      E_i: 366.21 N/mm²
      f: 0.92622 mm
  round_large:
    origin: derived
    like: round
    inputs: {D: 400 mm, F_k: 1800 kN, F_k_min: 630 kN, rotation_across_a: 0 ‰}
    verdict: pass
    values: {sigma_perm: 15.000 N/mm², F_perm: 1885.0 kN, sigma_required: 5.0000 N/mm²}
  round_slipping:
    origin: derived
    like: round_large
    inputs: {F_k_min: 628 kN}
    verdict: fail
    checks: {slip: fail}
  round_anchored:
    origin: derived
    like: round_large
    inputs: {bearing_type: "2", n: 12}
    verdict: pass
    values: {height: 216.00 mm}
  round_one_side:
    origin: derived
    like: round_large
    inputs: {bearing_type: "1/2", n: 11}
    verdict: pass
    values: {height: 187.50 mm}
  between_sizes_as_printed:
    origin: derived
    like: round_large
    inputs: {D: 550 mm, n: 14, F_k_min: 1500 kN}
    verdict: pass
    values: {F_perm: 3563.7 kN, v_perm: 92.538 mm}
  between_sizes_by_formula:
    origin: derived
    like: between_sizes_as_printed
    inputs: {v_x: 95 mm}
    readings: {between_sizes: formula}
    verdict: pass
    values: {v_perm: 97.135 mm}
  too_many_layers:
    origin: derived
    like: typical
    inputs: {n: 8}
    verdict: out_of_scope
    checks: {layers_max: fail}
  too_few_layers:
    origin: derived
    like: anchored
    inputs: {n: 1}
    verdict: out_of_scope
    checks: {layers_min: fail}
  sides_swapped:
    origin: derived
    like: typical
    inputs: {a: 300 mm, b: 200 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  rotation_across_long_side:
    origin: derived
    like: typical
    inputs: {rotation_across_b: -0.1 ‰}
    verdict: out_of_scope
    checks: {one_axis: fail}
  uplift:
    origin: derived
    like: anchored
    inputs: {F_k_min: -1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  loads_swapped:
    origin: derived
    like: typical
    inputs: {F_k_min: 601 kN}
    verdict: out_of_scope
    checks: {load_order: fail}
  unlisted_size:
    origin: derived
    like: typical
    inputs: {a: 300 mm, b: 399 mm}
    verdict: out_of_scope
    values: {sigma_perm: 12.50 N/mm²}
  unlisted_ratio_3:
    origin: derived
    like: typical
    inputs: {b: 600 mm}
    verdict: out_of_scope
    values: {eta_3: 0.2630 ± 0.0001}
  unlisted_ratio_4:
    origin: derived
    like: typical
    inputs: {b: 800 mm}
    verdict: out_of_scope
    values: {eta_3: 0.2810 ± 0.0001}
  unlisted_ratio_6:
    origin: derived
    like: typical
    inputs: {b: 1200 mm}
    verdict: out_of_scope
    values: {eta_3: 0.2990 ± 0.0001}
  unlisted_ratio_8:
    origin: derived
    like: typical
    inputs: {b: 1600 mm}
    verdict: out_of_scope
    values: {eta_3: 0.3070 ± 0.0001}
  unlisted_ratio_10:
    origin: derived
    like: typical
    inputs: {b: 2000 mm}
    verdict: out_of_scope
    values: {eta_3: 0.3130 ± 0.0001}
  unlisted_ratio_20:
    origin: derived
    like: typical
    inputs: {b: 4000 mm}
    verdict: out_of_scope
    values: {eta_3: 0.3230 ± 0.0001}
  least_load_above_permanent:
    origin: derived
    like: typical
    inputs: {F_k: null, G_k: 299 kN, Q_k: 300 kN}
    verdict: out_of_scope
    checks: {least_within_G_k: fail}
  unloaded_and_unrotated:
    origin: derived
    like: typical
    inputs: {bearing_type: "2", F_k_min: 0 kN, rotation_across_a: 0 ‰, v_x: 10 mm}
    verdict: pass
    values: {e: 0.000 mm}
    warnings: {hardly_loaded: true}
  just_under_0_1:
    origin: derived
    like: unloaded_and_unrotated
    inputs: {F_k_min: 5.9 kN}
    warnings: {hardly_loaded: true}
  just_at_0_1:
    origin: derived
    like: unloaded_and_unrotated
    inputs: {F_k_min: 6 kN}
    warnings: {hardly_loaded: false}

  # Each size of the catalogue as type 2, at the most layers whose row has no misprint.
  size_100x100:
    origin: printed
    like: typical
    inputs: {a: 100 mm, b: 100 mm, bearing_type: "2", n: 6}
    values:
      F_listed: 0.10 MN
      T: 30 mm
      height: 70 mm
      v_perm: 18 mm
      max_rotation_across_a: 24 ‰
      n_min: 2.00
      n_max: 6.00
    clause: Bearing tables
  size_100x150:
    origin: printed
    like: typical
    inputs: {a: 100 mm, b: 150 mm, bearing_type: "2", n: 6}
    values:
      F_listed: 0.15 MN
      T: 30 mm
      height: 70 mm
      v_perm: 18 mm
      max_rotation_across_a: 24 ‰
      n_min: 2.00
      n_max: 6.00
    clause: Bearing tables
  size_150x200:
    origin: printed
    like: typical
    inputs: {a: 150 mm, b: 200 mm, bearing_type: "2", n: 10}
    values:
      F_listed: 0.30 MN
      T: 50 mm
      height: 98 mm
      v_perm: 28 mm
      max_rotation_across_a: 30 ‰
      n_min: 2.00
      n_max: 10.00
    clause: Bearing tables
  size_round_200:
    origin: printed
    like: round
    inputs: {D: 200 mm, bearing_type: "2", n: 8}
    values:
      F_listed: 0.31 MN
      T: 64 mm
      height: 115 mm
      v_perm: 37 mm
      max_rotation_across_a: 32 ‰
      n_min: 2.00
      n_max: 8.00
    clause: Bearing tables
  size_200x250:
    origin: printed
    like: typical
    inputs: {a: 200 mm, b: 250 mm, bearing_type: "2", n: 8}
    values:
      F_listed: 0.63 MN
      T: 64 mm
      height: 115 mm
      v_perm: 37 mm
      max_rotation_across_a: 24 ‰
      n_min: 2.00
      n_max: 8.00
    clause: Bearing tables
  size_200x300:
    origin: printed
    like: typical
    inputs: {a: 200 mm, b: 300 mm, bearing_type: "2", n: 8}
    values:
      F_listed: 0.75 MN
      T: 64 mm
      height: 115 mm
      v_perm: 37 mm
      max_rotation_across_a: 24 ‰
      n_min: 2.00
      n_max: 8.00
    clause: Bearing tables
  size_200x400:
    origin: printed
    like: typical
    inputs: {a: 200 mm, b: 400 mm, bearing_type: "2", n: 8}
    values:
      F_listed: 1.00 MN
      T: 64 mm
      height: 115 mm
      v_perm: 37 mm
      max_rotation_across_a: 24 ‰
      n_min: 2.00
      n_max: 8.00
    clause: Bearing tables
  size_round_250:
    origin: printed
    like: round
    inputs: {D: 250 mm, bearing_type: "2", n: 10}
    values:
      F_listed: 0.60 MN
      T: 80 mm
      height: 137 mm
      v_perm: 46 mm
      max_rotation_across_a: 40 ‰
      n_min: 2.00
      n_max: 10.00
    clause: Bearing tables
  size_250x400:
    origin: printed
    like: typical
    inputs: {a: 250 mm, b: 400 mm, bearing_type: "2", n: 10}
    values:
      F_listed: 1.30 MN
      T: 80 mm
      height: 137 mm
      v_perm: 46 mm
      max_rotation_across_a: 25 ‰
      n_min: 2.00
      n_max: 10.00
    clause: Bearing tables
  size_round_300:
    origin: printed
    like: round
    inputs: {D: 300 mm, bearing_type: "2", n: 12}
    values:
      F_listed: 0.90 MN
      T: 96 mm
      height: 159 mm
      v_perm: 56 mm
      max_rotation_across_a: 36 ‰
      n_min: 2.00
      n_max: 12.00
    clause: Bearing tables
  size_300x400:
    origin: printed
    like: typical
    inputs: {a: 300 mm, b: 400 mm, bearing_type: "2", n: 12}
    values:
      F_listed: 1.80 MN
      T: 96 mm
      height: 159 mm
      v_perm: 56 mm
      max_rotation_across_a: 24 ‰
      n_min: 2.00
      n_max: 12.00
    clause: Bearing tables
  size_round_350:
    origin: printed
    like: round
    inputs: {D: 350 mm, bearing_type: "2", n: 10}
    values:
      F_listed: 1.20 MN
      T: 110 mm
      height: 176 mm
      v_perm: 64 mm
      max_rotation_across_a: 40 ‰
      n_min: 2.00
      n_max: 10.00
    clause: Bearing tables
  size_350x450:
    origin: printed
    like: typical
    inputs: {a: 350 mm, b: 450 mm, bearing_type: "2", n: 10}
    values:
      F_listed: 2.40 MN
      T: 110 mm
      height: 186 mm
      v_perm: 64 mm
      max_rotation_across_a: 25 ‰
      n_min: 3.00
      n_max: 10.00
    clause: Bearing tables
  size_round_400:
    origin: printed
    like: round
    inputs: {D: 400 mm, bearing_type: "2", n: 12}
    values:
      F_listed: 1.90 MN
      T: 132 mm
      height: 216 mm
      v_perm: 75 mm
      max_rotation_across_a: 36 ‰
      n_min: 3.00
      n_max: 12.00
    clause: Bearing tables
  size_400x500:
    origin: printed
    like: typical
    inputs: {a: 400 mm, b: 500 mm, bearing_type: "2", n: 12}
    values:
      F_listed: 3.00 MN
      T: 132 mm
      height: 216 mm
      v_perm: 75 mm
      max_rotation_across_a: 24 ‰
      n_min: 3.00
      n_max: 12.00
    clause: Bearing tables
  size_round_450:
    origin: printed
    like: round
    inputs: {D: 450 mm, bearing_type: "2", n: 13}
    values:
      F_listed: 2.40 MN
      T: 143 mm
      height: 231 mm
      v_perm: 83 mm
      max_rotation_across_a: 39 ‰
      n_min: 3.00
      n_max: 13.00
    clause: Bearing tables
  size_450x600:
    origin: printed
    like: typical
    inputs: {a: 450 mm, b: 600 mm, bearing_type: "2", n: 13}
    values:
      F_listed: 4.05 MN
      T: 143 mm
      height: 231 mm
      v_perm: 83 mm
      max_rotation_across_a: 26 ‰
      n_min: 3.00
      n_max: 13.00
    clause: Bearing tables
  size_round_500:
    origin: printed
    like: round
    inputs: {D: 500 mm, bearing_type: "2", n: 15}
    values:
      F_listed: 2.90 MN
      T: 165 mm
      height: 261 mm
      v_perm: 94 mm
      max_rotation_across_a: 30 ‰
      n_min: 3.00
      n_max: 15.00
    clause: Bearing tables
  size_round_550:
    origin: printed
    like: round
    inputs: {D: 550 mm, bearing_type: "2", n: 15}
    values:
      F_listed: 3.60 MN
      T: 165 mm
      height: 261 mm
      v_perm: 94 mm
      max_rotation_across_a: 30 ‰
      n_min: 3.00
      n_max: 15.00
    clause: Bearing tables
  size_500x600:
    origin: printed
    like: typical
    inputs: {a: 500 mm, b: 600 mm, bearing_type: "2", n: 15}
    values:
      F_listed: 4.50 MN
      T: 165 mm
      height: 261 mm
      v_perm: 94 mm
      max_rotation_across_a: 30 ‰
      n_min: 3.00
      n_max: 15.00
    clause: Bearing tables
  size_round_600:
    origin: printed
    like: round
    inputs: {D: 600 mm, bearing_type: "2", n: 13}
    values:
      F_listed: 4.10 MN
      T: 195 mm
      height: 295 mm
      v_perm: 112 mm
      max_rotation_across_a: 26 ‰
      n_min: 3.00
      n_max: 13.00
    clause: Bearing tables
  size_round_650:
    origin: printed
    like: round
    inputs: {D: 650 mm, bearing_type: "2", n: 13}
    values:
      F_listed: 5.00 MN
      T: 195 mm
      height: 295 mm
      v_perm: 112 mm
      max_rotation_across_a: 26 ‰
      n_min: 3.00
      n_max: 13.00
    clause: Bearing tables
  size_600x700:
    origin: printed
    like: typical
    inputs: {a: 600 mm, b: 700 mm, bearing_type: "2", n: 13}
    values:
      F_listed: 6.30 MN
      T: 195 mm
      height: 295 mm
      v_perm: 112 mm
      max_rotation_across_a: 26 ‰
      n_min: 3.00
      n_max: 13.00
    clause: Bearing tables
  size_round_700:
    origin: printed
    like: round
    inputs: {D: 700 mm, bearing_type: "2", n: 15}
    values:
      F_listed: 5.80 MN
      T: 225 mm
      height: 335 mm
      v_perm: 130 mm
      max_rotation_across_a: 30 ‰
      n_min: 3.00
      n_max: 15.00
    clause: Bearing tables
  size_round_750:
    origin: printed
    like: round
    inputs: {D: 750 mm, bearing_type: "2", n: 15}
    values:
      F_listed: 6.60 MN
      T: 225 mm
      height: 335 mm
      v_perm: 130 mm
      max_rotation_across_a: 30 ‰
      n_min: 3.00
      n_max: 15.00
    clause: Bearing tables
  size_700x800:
    origin: printed
    like: typical
    inputs: {a: 700 mm, b: 800 mm, bearing_type: "2", n: 15}
    values:
      F_listed: 8.40 MN
      T: 225 mm
      height: 335 mm
      v_perm: 130 mm
      max_rotation_across_a: 30 ‰
      n_min: 3.00
      n_max: 15.00
    clause: Bearing tables
  size_round_800:
    origin: printed
    like: round
    inputs: {D: 800 mm, bearing_type: "2", n: 14}
    values:
      F_listed: 7.50 MN
      T: 252 mm
      height: 357 mm
      v_perm: 147 mm
      max_rotation_across_a: 28 ‰
      n_min: 3.00
      n_max: 14.00
    clause: Bearing tables
  size_round_850:
    origin: printed
    like: round
    inputs: {D: 850 mm, bearing_type: "2", n: 14}
    values:
      F_listed: 8.50 MN
      T: 252 mm
      height: 357 mm
      v_perm: 147 mm
      max_rotation_across_a: 28 ‰
      n_min: 3.00
      n_max: 14.00
    clause: Bearing tables
  size_800x800:
    origin: printed
    like: typical
    inputs: {a: 800 mm, b: 800 mm, bearing_type: "2", n: 14}
    values:
      F_listed: 9.60 MN
      T: 252 mm
      height: 357 mm
      v_perm: 147 mm
      max_rotation_across_a: 28 ‰
      n_min: 3.00
      n_max: 14.00
    clause: Bearing tables
  size_round_900:
    origin: printed
    like: round
    inputs: {D: 900 mm, bearing_type: "2", n: 14}
    values:
      F_listed: 9.50 MN
      T: 252 mm
      height: 357 mm
      v_perm: 156 mm
      max_rotation_across_a: 21 ‰
      n_min: 3.00
      n_max: 16.00
    clause: Bearing tables
  size_900x900:
    origin: printed
    like: typical
    inputs: {a: 900 mm, b: 900 mm, bearing_type: "2", n: 14}
    values:
      F_listed: 12.00 MN
      T: 252 mm
      height: 357 mm
      v_perm: 156 mm
      max_rotation_across_a: 21 ‰
      n_min: 3.00
      n_max: 16.00
    clause: Bearing tables
  # Each size as type 1 and as type 1/2, at the most layers listed.
  size_100x100_type_1:
    origin: printed
    like: size_100x100
    inputs: {bearing_type: "1", n: 5}
    values: {n_min: 1.00, n_max: 5.00, height: 42 mm}
  size_100x100_type_half:
    origin: printed
    like: size_100x100
    inputs: {bearing_type: "1/2", n: 5}
    values: {n_min: 2.00, n_max: 5.00, height: 52.5 mm}
  size_100x150_type_1:
    origin: printed
    like: size_100x150
    inputs: {bearing_type: "1", n: 5}
    values: {n_min: 1.00, n_max: 5.00, height: 42 mm}
  size_100x150_type_half:
    origin: printed
    like: size_100x150
    inputs: {bearing_type: "1/2", n: 5}
    values: {n_min: 2.00, n_max: 5.00, height: 52.5 mm}
  size_150x200_type_1:
    origin: printed
    like: size_150x200
    inputs: {bearing_type: "1", n: 9}
    values: {n_min: 1.00, n_max: 9.00, height: 70 mm}
  size_150x200_type_half:
    origin: printed
    like: size_150x200
    inputs: {bearing_type: "1/2", n: 9}
    values: {n_min: 2.00, n_max: 9.00, height: 80.5 mm}
  size_round_200_type_1:
    origin: printed
    like: size_round_200
    inputs: {bearing_type: "1", n: 7}
    values: {n_min: 1.00, n_max: 7.00, height: 85 mm}
  size_round_200_type_half:
    origin: printed
    like: size_round_200
    inputs: {bearing_type: "1/2", n: 7}
    values: {n_min: 2.00, n_max: 7.00, height: 94.5 mm}
  size_200x250_type_1:
    origin: printed
    like: size_200x250
    inputs: {bearing_type: "1", n: 7}
    values: {n_min: 1.00, n_max: 7.00, height: 85 mm}
  size_200x250_type_half:
    origin: printed
    like: size_200x250
    inputs: {bearing_type: "1/2", n: 7}
    values: {n_min: 2.00, n_max: 7.00, height: 94.5 mm}
  size_200x300_type_1:
    origin: printed
    like: size_200x300
    inputs: {bearing_type: "1", n: 7}
    values: {n_min: 1.00, n_max: 7.00, height: 85 mm}
  size_200x300_type_half:
    origin: printed
    like: size_200x300
    inputs: {bearing_type: "1/2", n: 7}
    values: {n_min: 2.00, n_max: 7.00, height: 94.5 mm}
  size_200x400_type_1:
    origin: printed
    like: size_200x400
    inputs: {bearing_type: "1", n: 7}
    values: {n_min: 1.00, n_max: 7.00, height: 85 mm}
  size_200x400_type_half:
    origin: printed
    like: size_200x400
    inputs: {bearing_type: "1/2", n: 7}
    values: {n_min: 2.00, n_max: 7.00, height: 94.5 mm}
  size_round_250_type_1:
    origin: printed
    like: size_round_250
    inputs: {bearing_type: "1", n: 9}
    values: {n_min: 1.00, n_max: 9.00, height: 107 mm}
  size_round_250_type_half:
    origin: printed
    like: size_round_250
    inputs: {bearing_type: "1/2", n: 9}
    values: {n_min: 2.00, n_max: 9.00, height: 116.5 mm}
  size_250x400_type_1:
    origin: printed
    like: size_250x400
    inputs: {bearing_type: "1", n: 9}
    values: {n_min: 1.00, n_max: 9.00, height: 107 mm}
  size_250x400_type_half:
    origin: printed
    like: size_250x400
    inputs: {bearing_type: "1/2", n: 9}
    values: {n_min: 2.00, n_max: 9.00, height: 116.5 mm}
  size_round_300_type_1:
    origin: printed
    like: size_round_300
    inputs: {bearing_type: "1", n: 11}
    values: {n_min: 1.00, n_max: 11.00, height: 129 mm}
  size_round_300_type_half:
    origin: printed
    like: size_round_300
    inputs: {bearing_type: "1/2", n: 11}
    values: {n_min: 2.00, n_max: 11.00, height: 138.5 mm}
  size_300x400_type_1:
    origin: printed
    like: size_300x400
    inputs: {bearing_type: "1", n: 11}
    values: {n_min: 1.00, n_max: 11.00, height: 129 mm}
  size_300x400_type_half:
    origin: printed
    like: size_300x400
    inputs: {bearing_type: "1/2", n: 11}
    values: {n_min: 2.00, n_max: 11.00, height: 138.5 mm}
  size_round_350_type_1:
    origin: printed
    like: size_round_350
    inputs: {bearing_type: "1", n: 10}
    values: {n_min: 1.00, n_max: 10.00, height: 159 mm}
  size_round_350_type_half:
    origin: printed
    like: size_round_350
    inputs: {bearing_type: "1/2", n: 10}
    values: {n_min: 2.00, n_max: 10.00, height: 167.5 mm}
  size_350x450_type_1:
    origin: printed
    like: size_350x450
    inputs: {bearing_type: "1", n: 10}
    values: {n_min: 3.00, n_max: 10.00, height: 159 mm}
  size_350x450_type_half:
    origin: printed
    like: size_350x450
    inputs: {bearing_type: "1/2", n: 10}
    values: {n_min: 3.00, n_max: 10.00, height: 172.5 mm}
  size_round_400_type_1:
    origin: printed
    like: size_round_400
    inputs: {bearing_type: "1", n: 11}
    values: {n_min: 3.00, n_max: 11.00, height: 174 mm}
  size_round_400_type_half:
    origin: printed
    like: size_round_400
    inputs: {bearing_type: "1/2", n: 11}
    values: {n_min: 3.00, n_max: 11.00, height: 187.5 mm}
  size_400x500_type_1:
    origin: printed
    like: size_400x500
    inputs: {bearing_type: "1", n: 11}
    values: {n_min: 3.00, n_max: 11.00, height: 174 mm}
  size_400x500_type_half:
    origin: printed
    like: size_400x500
    inputs: {bearing_type: "1/2", n: 11}
    values: {n_min: 3.00, n_max: 11.00, height: 187.5 mm}
  size_round_450_type_1:
    origin: printed
    like: size_round_450
    inputs: {bearing_type: "1", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 204 mm}
  size_round_450_type_half:
    origin: printed
    like: size_round_450
    inputs: {bearing_type: "1/2", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 217.5 mm}
  size_450x600_type_1:
    origin: printed
    like: size_450x600
    inputs: {bearing_type: "1", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 204 mm}
  size_450x600_type_half:
    origin: printed
    like: size_450x600
    inputs: {bearing_type: "1/2", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 217.5 mm}
  size_round_500_type_1:
    origin: printed
    like: size_round_500
    inputs: {bearing_type: "1", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 219 mm}
  size_round_500_type_half:
    origin: printed
    like: size_round_500
    inputs: {bearing_type: "1/2", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 232.5 mm}
  size_round_550_type_1:
    origin: printed
    like: size_round_550
    inputs: {bearing_type: "1", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 219 mm}
  size_round_550_type_half:
    origin: printed
    like: size_round_550
    inputs: {bearing_type: "1/2", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 232.5 mm}
  size_500x600_type_1:
    origin: printed
    like: size_500x600
    inputs: {bearing_type: "1", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 219 mm}
  size_500x600_type_half:
    origin: printed
    like: size_500x600
    inputs: {bearing_type: "1/2", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 232.5 mm}
  size_round_600_type_1:
    origin: printed
    like: size_round_600
    inputs: {bearing_type: "1", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 270 mm}
  size_round_600_type_half:
    origin: printed
    like: size_round_600
    inputs: {bearing_type: "1/2", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 282.5 mm}
  size_round_650_type_1:
    origin: printed
    like: size_round_650
    inputs: {bearing_type: "1", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 270 mm}
  size_round_650_type_half:
    origin: printed
    like: size_round_650
    inputs: {bearing_type: "1/2", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 282.5 mm}
  size_600x700_type_1:
    origin: printed
    like: size_600x700
    inputs: {bearing_type: "1", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 270 mm}
  size_600x700_type_half:
    origin: printed
    like: size_600x700
    inputs: {bearing_type: "1/2", n: 13}
    values: {n_min: 3.00, n_max: 13.00, height: 282.5 mm}
  size_round_700_type_1:
    origin: printed
    like: size_round_700
    inputs: {bearing_type: "1", n: 15}
    values: {n_min: 3.00, n_max: 15.00, height: 310 mm}
  size_round_700_type_half:
    origin: printed
    like: size_round_700
    inputs: {bearing_type: "1/2", n: 15}
    values: {n_min: 3.00, n_max: 15.00, height: 322.5 mm}
  size_round_750_type_1:
    origin: printed
    like: size_round_750
    inputs: {bearing_type: "1", n: 15}
    values: {n_min: 3.00, n_max: 15.00, height: 310 mm}
  size_round_750_type_half:
    origin: printed
    like: size_round_750
    inputs: {bearing_type: "1/2", n: 15}
    values: {n_min: 3.00, n_max: 15.00, height: 322.5 mm}
  size_700x800_type_1:
    origin: printed
    like: size_700x800
    inputs: {bearing_type: "1", n: 15}
    values: {n_min: 3.00, n_max: 15.00, height: 310 mm}
  size_700x800_type_half:
    origin: printed
    like: size_700x800
    inputs: {bearing_type: "1/2", n: 15}
    values: {n_min: 3.00, n_max: 15.00, height: 322.5 mm}
  size_round_800_type_1:
    origin: printed
    like: size_round_800
    inputs: {bearing_type: "1", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 332 mm}
  size_round_800_type_half:
    origin: printed
    like: size_round_800
    inputs: {bearing_type: "1/2", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 344.5 mm}
  size_round_850_type_1:
    origin: printed
    like: size_round_850
    inputs: {bearing_type: "1", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 332 mm}
  size_round_850_type_half:
    origin: printed
    like: size_round_850
    inputs: {bearing_type: "1/2", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 344.5 mm}
  size_800x800_type_1:
    origin: printed
    like: size_800x800
    inputs: {bearing_type: "1", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 332 mm}
  size_800x800_type_half:
    origin: printed
    like: size_800x800
    inputs: {bearing_type: "1/2", n: 14}
    values: {n_min: 3.00, n_max: 14.00, height: 344.5 mm}
  size_round_900_type_1:
    origin: printed
    like: size_round_900
    inputs: {bearing_type: "1", n: 16}
    values: {n_min: 3.00, n_max: 16.00, height: 378 mm}
  size_round_900_type_half:
    origin: printed
    like: size_round_900
    inputs: {bearing_type: "1/2", n: 16}
    values: {n_min: 3.00, n_max: 16.00, height: 390.5 mm}
  size_900x900_type_1:
    origin: printed
    like: size_900x900
    inputs: {bearing_type: "1", n: 16}
    values: {n_min: 3.00, n_max: 16.00, height: 378 mm}
  size_900x900_type_half:
    origin: printed
    like: size_900x900
    inputs: {bearing_type: "1/2", n: 16}
    values: {n_min: 3.00, n_max: 16.00, height: 390.5 mm}
  measures:
    origin: derived
    like: typical
    inputs: {F_k: 500 kN}
    verdict: pass
    values: {volume: 3120.0 cm³, height: 52.000 mm}
  # The coefficient is printed for b/a = 1.5, 2, 3, 4, 6, 8 and 10, and interpolated between.
  ratio_1_25:
    origin: derived
    like: typical
    inputs: {a: 200 mm, b: 250 mm}
    listed: {aspect_ratio: true}
  ratio_1_5:
    origin: derived
    like: typical
    inputs: {a: 200 mm, b: 300 mm}
    listed: {aspect_ratio: false}
  ratio_2:
    origin: derived
    like: typical
    inputs: {a: 200 mm, b: 400 mm}
    listed: {aspect_ratio: false}
  ratio_3:
    origin: derived
    like: typical
    inputs: {a: 100 mm, b: 300 mm}
    listed: {aspect_ratio: false}
  ratio_4:
    origin: derived
    like: typical
    inputs: {a: 100 mm, b: 400 mm}
    listed: {aspect_ratio: false}
  ratio_5:
    origin: derived
    like: typical
    inputs: {a: 100 mm, b: 500 mm}
    listed: {aspect_ratio: true}
  ratio_6:
    origin: derived
    like: typical
    inputs: {a: 100 mm, b: 600 mm}
    listed: {aspect_ratio: false}
  ratio_8:
    origin: derived
    like: typical
    inputs: {a: 100 mm, b: 800 mm}
    listed: {aspect_ratio: false}
  ratio_10:
    origin: derived
    like: typical
    inputs: {a: 100 mm, b: 1000 mm}
    listed: {aspect_ratio: false}
  # Four diameters have lost their labels, and Ø800 is printed twice, the second time for Ø900.
  label_550:
    origin: derived
    like: typical
    inputs: {shape: round, a: null, b: null, D: 550 mm}
    listed: {lost_labels: true, between_sizes: true, largest_diameter: false}
  label_650:
    origin: derived
    like: typical
    inputs: {shape: round, a: null, b: null, D: 650 mm}
    listed: {lost_labels: true, between_sizes: true, largest_diameter: false}
  label_750:
    origin: derived
    like: typical
    inputs: {shape: round, a: null, b: null, D: 750 mm}
    listed: {lost_labels: true, between_sizes: true, largest_diameter: false}
  label_800:
    origin: derived
    like: typical
    inputs: {shape: round, a: null, b: null, D: 800 mm}
    listed: {lost_labels: false, between_sizes: false, largest_diameter: true}
  label_850:
    origin: derived
    like: typical
    inputs: {shape: round, a: null, b: null, D: 850 mm}
    listed: {lost_labels: true, between_sizes: true, largest_diameter: false}
  label_900:
    origin: derived
    like: typical
    inputs: {shape: round, a: null, b: null, D: 900 mm}
    listed: {lost_labels: false, between_sizes: false, largest_diameter: true}
  # The rows whose T is misprinted, and a sound neighbour.
  misprint_3_layers:
    origin: derived
    like: typical
    inputs: {a: 350 mm, b: 450 mm, bearing_type: "1/2", n: 3}
    listed: {misprinted_thickness: true}
  misprint_9_layers:
    origin: derived
    like: typical
    inputs: {a: 900 mm, b: 900 mm, bearing_type: "2", n: 9}
    listed: {misprinted_thickness: true}
  sound_10_layers:
    origin: derived
    like: typical
    inputs: {a: 900 mm, b: 900 mm, bearing_type: "2", n: 10}
    listed: {misprinted_thickness: false}
  misprint_15_layers:
    origin: derived
    like: typical
    inputs: {a: 900 mm, b: 900 mm, bearing_type: "2", n: 15}
    listed: {misprinted_thickness: true}
  misprint_16_layers:
    origin: derived
    like: typical
    inputs: {a: 900 mm, b: 900 mm, bearing_type: "2", n: 16}
    listed: {misprinted_thickness: true}
  # A square of 800 mm with four layers may rotate by 8 ‰.
  square_across_b:
    origin: derived
    like: typical
    inputs:
      a: 800 mm
      b: 800 mm
      F_k: 8000 kN
      F_k_min: 6000 kN
      rotation_across_a: 0 ‰
      rotation_across_b: 2 ‰
    verdict: pass
    values: {alpha: 2.000 ‰, M: 449.49 kN·m}
    checks: {one_axis: not_applicable}
    listed: {square_bearings: true}
  square_beyond_across_b:
    origin: derived
    like: square_across_b
    inputs: {rotation_across_b: -8.1 ‰}
    verdict: fail
    checks: {rotation: fail}
  square_both_ways:
    origin: derived
    like: square_across_b
    inputs: {rotation_across_a: -2 ‰, rotation_across_b: 1.5 ‰}
    verdict: pass
    values: {alpha: 3.500 ‰, e: 131.1 mm}
  square_beyond_both_ways:
    origin: derived
    like: square_both_ways
    inputs: {rotation_across_b: 1.6 ‰}
    verdict: fail
    checks: {closed_joint: fail}
  # The printed displacements: rounded up, rounded down, and the cells that no rounding gives.
  beyond_the_rule:
    origin: derived
    like: typical
    inputs: {v_x: 26 mm}
    verdict: fail
    absent: [v_printed, width_printed, t_plate]
  printed_for_25_9:
    origin: printed
    like: typical
    inputs: {v_x: 26 mm}
    readings: {displacement_limit: printed}
    verdict: pass
    values: {v_perm: 26.00 mm}
  printed_for_10_5:
    origin: printed
    like: printed_for_25_9
    inputs: {a: 100 mm, b: 100 mm, n: 2}
    values: {v_perm: 11.00 mm}
  printed_for_109_46:
    origin: printed
    like: printed_for_25_9
    inputs: {a: 600 mm, b: 700 mm, n: 12}
    values: {v_perm: 109.00 mm}
  printed_for_36_46:
    origin: printed
    like: printed_for_25_9
    inputs: {a: 250 mm, b: 400 mm, n: 6}
    values: {v_perm: 37.00 mm}
  printed_for_42_497:
    origin: printed
    like: printed_for_25_9
    inputs: {a: 300 mm, b: 400 mm, n: 7}
    values: {v_perm: 43.00 mm}
  printed_for_49_497:
    origin: printed
    like: printed_for_25_9
    inputs: {shape: round, a: null, b: null, D: 350 mm, n: 6}
    values: {v_perm: 50.00 mm}
  printed_for_64_48:
    origin: printed
    like: printed_for_25_9
    inputs: {a: 450 mm, b: 600 mm, n: 8}
    values: {v_perm: 65.00 mm}
  printed_for_167_68:
    origin: printed
    like: printed_for_25_9
    inputs: {a: 900 mm, b: 900 mm, bearing_type: "1/2", n: 16}
    values: {v_perm: 167.00 mm}
  printed_between_sizes:
    origin: printed
    like: between_sizes_by_formula
    inputs: {v_x: 93 mm}
    readings: {displacement_limit: printed}
    values: {v_perm: 93.00 mm}
  impossible_bearing:
    origin: derived
    like: typical
    inputs: {a: 0 mm, b: 0 mm, n: 0, bearing_type: "3"}
    refused: [a, b, n, bearing_type]
