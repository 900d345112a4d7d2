# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: Z-16.32-482
edition: summary
revision: 5
title: ESZ type 100, unreinforced elastomeric bearing

# The summary has no numbered sections, so its headings and tables serve as clauses.
source:
  issuer: ESZ Wilfried Becker GmbH
  title: ESZ type 100, technical documentation on approval Z-16.32-482
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

uses:
  loads:
    document: EN-1990
    description: The design load from characteristic loads
    when: not given(F_d) and (given(G_k) or given(Q_k) or given(variable_actions))
    clause: Load capacity

inputs:
  shape:
    description: Shape in plan; rectangular is a point bearing
    choices: [rectangular, strip, round]
    default: rectangular
    clause: Dimensions
  a:
    description: Short side
    unit: mm
    above: 0 mm
    when: shape != "round"
    clause: Dimensions
  b:
    description: Long side
    unit: mm
    above: 0 mm
    when: shape != "round"
    clause: Dimensions
  D:
    description: Diameter
    symbol: d
    unit: mm
    above: 0 mm
    when: shape == "round"
    clause: Dimensions
  t:
    description: Thickness, unloaded
    unit: mm
    above: 0 mm
    clause: Dimensions
  holes:
    description: Drilled holes
    fields:
      d: {description: Diameter, symbol: D, unit: mm, above: 0 mm, more: never_helps}
      x: {description: "Along a from a corner; from the centre if round", unit: mm}
      y: {description: "Along b from a corner; from the centre if round", unit: mm}
    default: []
    clause: Boreholes
  F_d:
    description: Design load, compression positive
    symbol: F_z,max,d
    unit: kN
    default: loads.F_d
    more: never_helps
    clause: Load capacity
  rotation_across_a:
    description: Rotation from the analysis that tilts side a, without allowances
    symbol: α_b,stat
    unit: ‰
    more_in_size: never_helps
    clause: Rotation
  rotation_across_b:
    description: Rotation from the analysis that tilts side b, without allowances
    symbol: α_a,stat
    unit: ‰
    default: 0 ‰
    more_in_size: never_helps
    clause: Rotation
  contact:
    description: >-
      What the bearing lies against: precast_concrete if a precast member is set on it, even over an
      in-situ wall; in_situ_concrete only if concrete is cast onto it; steel between steel surfaces;
      other for the rest
    choices: [precast_concrete, in_situ_concrete, steel, other]
    default: precast_concrete
    clause: Rotation
  rotation_allowance:
    description: Allowance from a closer verification, replacing the standard one
    symbol: Δα_verified
    unit: ‰
    at_least: 0 ‰
    optional: true
    rare: true
    more: never_helps
    clause: Rotation
  temperature_min:
    description: Lowest temperature
    symbol: T_min
    unit: °C
    above: -273.15 °C
    optional: true
    rare: true
    clause: Temperature range
  temperature_max:
    description: Highest lasting temperature
    symbol: T_max
    unit: °C
    above: -273.15 °C
    optional: true
    rare: true
    clause: Temperature range
  temperature_short_term:
    description: Highest temperature in recurring spells of under 8 hours
    symbol: T_short
    unit: °C
    above: -273.15 °C
    optional: true
    rare: true
    clause: Temperature range
  dynamic_load:
    description: Whether the load is dynamic
    type: yes_no
    default: no
    rare: true
    clause: Intended use
  permanent_shear:
    description: Whether a lasting external shear force acts on the bearing
    type: yes_no
    default: no
    rare: true
    clause: Load capacity

  # For the tender items alone
  order_quantity:
    description: Number of bearings to order
    type: integer
    at_least: 1
    optional: true
    rare: true
    when: contact != "in_situ_concrete" or shape != "strip"
    clause: Tender texts
  order_length:
    description: Length of strip to order
    unit: m
    above: 0 m
    optional: true
    rare: true
    when: contact == "in_situ_concrete" and shape == "strip"
    clause: Tender texts
  formwork_a:
    description: Size along a with the lost formwork
    symbol: a_G
    unit: mm
    above: 0 mm
    optional: true
    rare: true
    when: contact == "in_situ_concrete"
    clause: Tender texts
  formwork_b:
    description: Size along b with the lost formwork
    symbol: b_G
    unit: mm
    above: 0 mm
    optional: true
    rare: true
    when: contact == "in_situ_concrete" and shape != "strip"
    clause: Tender texts

constants:
  G:
    description: Shear modulus
    value: 1.2 N/mm²
    clause: Calculation example
  R_cap:
    description: The manufacturer's cap on the resistance
    symbol: R_max
    value: 14 N/mm²
    clause: Load capacity
  obliqueness:
    description: Allowance for surfaces that are not parallel
    symbol: α_obliqueness
    value: 10 ‰
    clause: Rotation
  slight_rotation:
    description: Rotation too small to give the allowance a direction; our figure, for a warning
    symbol: α_slight
    value: 1 ‰
    clause: Rotation
  trace_rotation:
    description: Rotation that may be noise from an analysis; our figure, for a warning
    symbol: α_trace
    value: 0.1 ‰
    clause: Rotation

values:
  # Geometry
  short_side:
    description: Length that stands for a
    symbol: a
    unit: mm
    cases:
      - when: shape == "round"
        then: D
      - otherwise: a
    clause: Dimensions
  long_side:
    description: Length that stands for b
    symbol: b
    unit: mm
    cases:
      - when: shape == "round"
        then: D
      - otherwise: b
    clause: Dimensions
  A_gross:
    description: Area in plan
    symbol: A
    unit: mm²
    cases:
      - when: shape == "round"
        then: pi * D^2 / 4
      - otherwise: a * b
    clause: Shape factor
  A_holes:
    description: Area of the holes
    unit: mm²
    when: count(holes) > 0
    formula: sum(pi * hole.d^2 / 4 for hole in holes)
    clause: Boreholes
  A_net:
    description: Area that bears
    unit: mm²
    cases:
      - when: count(holes) > 0
        then: A_gross - A_holes
      - otherwise: A_gross
    clause: Boreholes
  hole_edge_distance:
    description: Least distance from the rim of a hole to the edge
    symbol: e_min
    unit: mm
    when: count(holes) > 0
    cases:
      - when: shape == "round"
        then: min(D / 2 - sqrt(hole.x^2 + hole.y^2) - hole.d / 2 for hole in holes)
      - otherwise: min(min(hole.x, a - hole.x, hole.y, b - hole.y) - hole.d / 2 for hole in holes)
    clause: Boreholes
  hole_spacing_ratio:
    description: Least distance between two holes, in diameters of the larger
    symbol: s_min/D
    when: count(holes) > 1
    cases:
      - when: spacing_between == "axes"
        then: >-
          min(sqrt((one.x - other.x)^2 + (one.y - other.y)^2) / max(one.d, other.d)
          for one, other in pairs(holes))
      - when: spacing_between == "rims"
        then: >-
          min((sqrt((one.x - other.x)^2 + (one.y - other.y)^2) - (one.d + other.d) / 2)
          / max(one.d, other.d) for one, other in pairs(holes))
    clause: Boreholes
  S:
    description: Shape factor
    cases:
      - when: shape != "round" and count(holes) == 0
        then: a * b / (2 * t * (a + b))
      - when: shape != "round"
        then: A_net / (2 * t * (a + b) + t * pi * sum(hole.d for hole in holes))
      - when: count(holes) == 0
        then: (D / 2) / (sqrt(8) * t)
      - otherwise: A_net / (sqrt(2) * t * pi * (D + sum(hole.d for hole in holes)))
    clause: Shape factor

  # Resistance without rotation
  R_table:
    description: Resistance at 40 % compression, before the cap
    symbol: R_⊥d
    unit: N/mm²
    ranges:
      - when: 0.83 <= S < 2.33
        then: 5.3805 * S - 0.6536
      - when: 2.33 <= S < 2.50
        then: 10.635 * S - 12.89
      - when: 2.50 <= S < 5.00
        then: 8.4004 * S - 7.3293
      - when: S >= 5.00
        then: 34.7
    giving: N/mm²
    clause: Table 2
  R_d:
    description: Design resistance without rotation
    symbol: R_⊥d,cap
    unit: N/mm²
    formula: min(R_table, R_cap)
    clause: Load capacity
  F_d_max:
    description: Load of the design tables, before the compulsory allowance; not one to apply
    symbol: F_d,max
    unit: kN
    formula: R_d * A_net
    reported: true
    clause: Design tables

  # Rotation
  unevenness:
    description: Allowance for uneven surfaces
    symbol: α_unevenness
    unit: ‰
    when: not given(rotation_allowance)
    cases:
      - when: contact in ["in_situ_concrete", "steel"]
        then: 625 / (2 * short_side)
      - otherwise: 625 / short_side
    with: {short_side: mm}
    giving: ‰
    clause: Rotation
  allowance:
    description: Allowance on the rotation
    symbol: Δα
    unit: ‰
    cases:
      - when: given(rotation_allowance)
        then: rotation_allowance
      - otherwise: obliqueness + unevenness
    clause: Rotation
  total_rotation_across_a:
    description: Rotation across a, with its share of the allowance
    symbol: α_bd
    unit: ‰
    cases:
      - when: shape == "round"
        then: sqrt(rotation_across_a^2 + rotation_across_b^2) + allowance
      - when: rotation_across_b == 0 or allowance_shared == "whole_in_turn"
        then: abs(rotation_across_a) + allowance
      - otherwise: >-
          abs(rotation_across_a)
          + allowance * abs(rotation_across_a) / (abs(rotation_across_a) + abs(rotation_across_b))
    clause: Rotation
  total_rotation_across_b:
    description: Rotation across b, with its share of the allowance
    symbol: α_ad
    unit: ‰
    cases:
      - when: shape != "round" and allowance_shared == "whole_in_turn"
        then: abs(rotation_across_b) + allowance
      - when: shape == "round" or rotation_across_b == 0
        then: 0 ‰
      - otherwise: >-
          abs(rotation_across_b)
          + allowance * abs(rotation_across_b) / (abs(rotation_across_a) + abs(rotation_across_b))
    clause: Rotation
  resultant_in_turn:
    description: Greater resultant with the whole allowance across a or across b
    symbol: α_resultant,whole
    unit: ‰
    when: shape != "round" and rotation_across_b != 0
    formula: >-
      max(sqrt((abs(rotation_across_a) + allowance)^2 + rotation_across_b^2),
      sqrt(rotation_across_a^2 + (abs(rotation_across_b) + allowance)^2))
    clause: Rotation
  resultant_rotation:
    description: Resultant of the two rotations
    symbol: α_resultant
    unit: ‰
    when: shape != "round" and rotation_across_b != 0
    cases:
      - when: allowance_shared == "whole_in_turn"
        then: resultant_in_turn
      - otherwise: sqrt(total_rotation_across_a^2 + total_rotation_across_b^2)
    clause: Rotation
  rotation_ceiling:
    description: Cap on every rotation
    symbol: α_cap
    unit: ‰
    cases:
      - when: rotation_cap == "tables"
        then: 40 ‰
        clause: Design tables
      - when: rotation_cap == "formula"
        then: 48 ‰
    clause: Rotation
  max_rotation_across_a:
    description: Greatest rotation across a
    symbol: α_b,max
    unit: ‰
    formula: min(450 ‰ * t / short_side, rotation_ceiling)
    clause: Rotation
  max_rotation_across_b:
    description: Greatest rotation across b
    symbol: α_a,max
    unit: ‰
    formula: min(450 ‰ * t / long_side, rotation_ceiling)
    clause: Rotation

  # Resistance with rotation
  eta_2_table:
    description: Aspect ratio coefficient of a rectangle
    symbol: η_2
    when: shape != "round"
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
  eta_2:
    description: Aspect ratio coefficient
    symbol: η_2
    cases:
      - when: shape == "round"
        then: 0.333
      - otherwise: eta_2_table
    clause: Table 1
  f_tRd:
    description: Internal resistance
    unit: N/mm²
    cases:
      - when: resistance_cap == "result"
        then: R_table / eta_2 * (t / short_side)
      - when: resistance_cap == "before_rotation"
        then: R_d / eta_2 * (t / short_side)
    clause: Load capacity
  # Of the two sides, the longer loses more resistance to the same rotation.
  sigma_whole_across_b:
    description: Resistance left with the whole allowance across b, before the cap
    symbol: σ_z,Rd,whole
    unit: N/mm²
    when: >-
      shape != "round" and (rotation_across_b != 0 or abs(rotation_across_a) < slight_rotation
      or allowance_shared == "whole_in_turn")
    formula: >-
      (f_tRd
      - abs(rotation_across_a) * (G / 2) * (a / t)^2
      - (abs(rotation_across_b) + allowance) * (G / 2) * (b / t)^2) * (a / t) * eta_2
    clause: Load capacity
  sigma_rotated:
    description: Resistance left after rotation, before the cap
    symbol: σ_z,Rd
    unit: N/mm²
    cases:
      - when: shape == "round"
        then: (f_tRd - total_rotation_across_a * (3 * G / 8) * (D / t)^2) * (D / t) * eta_2
      - when: allowance_shared == "whole_in_turn"
        then: sigma_whole_across_b
      - otherwise: >-
          (f_tRd
          - total_rotation_across_a * (G / 2) * (a / t)^2
          - total_rotation_across_b * (G / 2) * (b / t)^2) * (a / t) * eta_2
    clause: Load capacity
  sigma_Rd:
    description: Design resistance with rotation
    symbol: σ_z,Rd,cap
    unit: N/mm²
    formula: min(sigma_rotated, R_cap)
    clause: Load capacity

  # Effects
  E_d:
    description: Design pressure
    symbol: E_⊥d
    unit: N/mm²
    formula: F_d / A_net
    envelope: greatest
    clause: Calculation example
  Z_a:
    description: Transverse tension in the adjoining members, at right angles to side a
    unit: kN
    formula: max(1.5 * E_d * short_side * t, 1.5e-5 [1/mm²] * F_d * t * long_side)
    envelope: greatest
    clause: Transverse tensile forces
  Z_b:
    description: Transverse tension in the adjoining members, at right angles to side b
    unit: kN
    formula: max(1.5 * E_d * long_side * t, 1.5e-5 [1/mm²] * F_d * t * short_side)
    envelope: greatest
    clause: Transverse tensile forces

  # Measures by which sizes are ranked
  height:
    description: Height of the unloaded bearing
    symbol: h
    unit: mm
    formula: t
    clause: Delivery form
  volume:
    description: Overall volume, with no holes taken off
    unit: cm³
    formula: A_gross * height
    clause: Delivery form

checks:
  pressure:
    description: Pressure within the resistance
    kind: design
    require: E_d <= sigma_Rd
    clause: Load capacity
  rotation_a:
    description: Rotation across a
    kind: design
    require: total_rotation_across_a <= max_rotation_across_a
    clause: Rotation
  rotation_b:
    description: Rotation across b
    kind: design
    when: shape != "round" and (rotation_across_b != 0 or allowance_shared == "whole_in_turn")
    require: total_rotation_across_b <= max_rotation_across_b
    clause: Rotation
  rotation_resultant:
    description: Resultant of the two rotations
    kind: design
    when: shape != "round" and rotation_across_b != 0
    require: resultant_rotation <= rotation_ceiling
    clause: Rotation

  side_order:
    description: a is the shorter side
    kind: scope
    when: shape != "round"
    require: a <= b
    advice: Swap a and b, and with them the two rotations and the holes' x and y.
    clause: Dimensions
  thickness_min:
    description: Least thickness
    kind: scope
    require: t >= 10 mm
    clause: Dimensions
  thickness_max:
    description: Greatest thickness
    kind: scope
    require: t <= 30 mm
    clause: Dimensions
  not_too_thick:
    description: Thickness at most a fifth of the short side
    kind: scope
    require: t <= short_side / 5
    clause: Dimensions
  not_too_thin:
    description: Thickness at least a thirtieth of the short side
    kind: scope
    require: t >= short_side / 30
    clause: Dimensions
  point_side_a:
    description: Least short side of a point bearing
    kind: scope
    when: shape == "rectangular"
    require: a >= 70 mm
    advice: A strip bearing (shape strip) may be narrower.
    clause: Dimensions
  point_side_b:
    description: Least long side of a point bearing
    kind: scope
    when: shape == "rectangular"
    require: b >= 70 mm
    clause: Dimensions
  strip_side_a:
    description: Least width of a strip
    kind: scope
    when: shape == "strip"
    require: a >= 50 mm
    clause: Dimensions
  strip_side_b:
    description: Least length of a strip
    kind: scope
    when: shape == "strip"
    require: b >= 100 mm
    clause: Dimensions
  round_radius:
    description: Least radius
    kind: scope
    when: shape == "round"
    require: D / 2 >= 40 mm
    clause: Dimensions
  hole_count:
    description: Number of holes
    kind: scope
    when: count(holes) > 0
    require: count(holes) <= 4
    clause: Boreholes
  hole_area:
    description: Share of the area taken by holes
    kind: scope
    when: count(holes) > 0
    require: A_holes / A_gross <= 10 %
    clause: Boreholes
  hole_diameter:
    description: Diameter of the largest hole
    kind: scope
    when: count(holes) > 0
    require: max(hole.d for hole in holes) <= 50 mm
    clause: Boreholes
  hole_edge:
    description: Distance of holes from the edge
    kind: scope
    when: count(holes) > 0
    require: hole_edge_distance >= t
    clause: Boreholes
  hole_spacing:
    description: Distance between holes, in diameters
    kind: scope
    when: count(holes) > 1
    require: hole_spacing_ratio >= 2
    clause: Boreholes
  no_uplift:
    description: The load presses on the bearing
    kind: scope
    require: F_d >= 0 kN
    advice: The bearing cannot carry tension.
    clause: Load capacity
  allowance_min:
    description: A stated allowance still covers obliqueness
    kind: scope
    when: given(rotation_allowance) and allowance_floor == "kept"
    require: rotation_allowance >= obliqueness
    advice: If ESZ has agreed to less, choose the option waived of the reading allowance_floor.
    clause: Rotation
  cold:
    description: Lowest temperature
    kind: scope
    when: given(temperature_min)
    require: -25 °C <= temperature_min <= 50 °C
    clause: Temperature range
  heat:
    description: Highest lasting temperature
    kind: scope
    when: given(temperature_max)
    require: -25 °C <= temperature_max <= 50 °C
    clause: Temperature range
  short_heat:
    description: Highest short-term temperature
    kind: scope
    when: given(temperature_short_term)
    require: -25 °C <= temperature_short_term <= 70 °C
    clause: Temperature range
  static_load:
    description: The load is static
    kind: scope
    require: not dynamic_load
    clause: Intended use
  no_permanent_shear:
    description: No lasting external shear
    kind: scope
    require: not permanent_shear
    advice: Carry the shear force by other means.
    clause: Load capacity

warnings:
  thickness_not_delivered:
    text: ESZ delivers 10, 15, 20, 25 and 30 mm, and this thickness is none of them.
    when: not t in [10 mm, 15 mm, 20 mm, 25 mm, 30 mm]
    clause: Delivery form
  passes_by_sharing:
    text: >-
      The design checks are met while each rotation takes its share of the allowance. With all of it
      across one of the sides, the bearing fails. Make sure that both rotations are real, and not
      noise from the analysis.
    when: >-
      shape != "round" and rotation_across_b != 0
      and E_d <= sigma_Rd
      and total_rotation_across_a <= max_rotation_across_a
      and total_rotation_across_b <= max_rotation_across_b
      and resultant_rotation <= rotation_ceiling
      and (abs(rotation_across_a) + allowance > max_rotation_across_a
      or abs(rotation_across_b) + allowance > max_rotation_across_b
      or resultant_in_turn > rotation_ceiling or E_d > sigma_whole_across_b)
    clause: Rotation
  allowance_across_a_only:
    text: >-
      The bearing hardly rotates, and the whole allowance is taken across a. A slight rotation
      across b can draw it to that side, where the bearing would fail. Make sure that there is none.
    when: >-
      shape != "round" and rotation_across_b == 0 and abs(rotation_across_a) < slight_rotation
      and allowance_shared == "in_proportion"
      and E_d <= sigma_Rd
      and total_rotation_across_a <= max_rotation_across_a
      and (allowance + trace_rotation > max_rotation_across_b
      or E_d > sigma_whole_across_b - trace_rotation * (G / 2) * (b / t)^2 * (a / t) * eta_2)
    clause: Rotation
  unevenness_halved:
    text: >-
      The unevenness is halved. That holds only where concrete is cast onto the bearing, or the
      contact surface is steel. For a precast member, even on an in-situ wall, set contact to
      precast_concrete.
    when: contact in ["in_situ_concrete", "steel"] and not given(rotation_allowance)
    clause: Rotation
  within_table_load:
    text: >-
      The load is within F_d_max and still too great: the design tables deduct nothing for rotation,
      not even for the compulsory allowance.
    when: sigma_Rd < E_d <= R_d
    clause: Design tables

obligations:
  temperatures:
    text: >-
      Confirm that the bearing stays between -25 and 50 °C, apart from recurring spells of under
      8 hours at up to 70 °C.
    when: not (given(temperature_min) and given(temperature_max) and given(temperature_short_term))
    clause: Temperature range
  own_allowance:
    text: Keep on file the closer verification behind the stated rotation allowance.
    when: given(rotation_allowance)
    clause: Rotation
  reinforcement:
    text: >-
      Design the adjoining members for Z_a and Z_b, with the reinforcement close to the bearing,
      and for splitting and the off-centre load.
    clause: Transverse tensile forces
  edge_contact:
    text: >-
      Allow for a compression of up to 40 %, and show that the members do not touch at their
      edges when it meets the greatest rotation.
    clause: Deformation
  position:
    text: >-
      Show that the bearing stays in place. Where members move, check whether fixed points are
      needed, and that none arises by accident.
    clause: Installation
  bulging:
    text: >-
      Leave the sides free to bulge, and keep the bulged bearing inside the reinforcement, with
      edge distances to the governing standards.
    clause: Installation
  steel_margin:
    text: Make steel contact surfaces at least 25 mm larger than the bearing on every side.
    when: contact == "steel"
    clause: Installation
  one_layer:
    text: Do not stack bearings.
    clause: Installation
  surfaces:
    text: >-
      Install on aligned, deburred surfaces, free of dirt, loose grains, ice, snow, grease, oil,
      solvent and release agent. Check that the surroundings cannot harm the rubber.
    clause: Installation
  tolerances:
    text: >-
      Keep each flaw in a surface within 100 mm² and 2.5 mm of depth, and all flaws together
      within 10 % of the area.
    clause: Installation
  packing:
    text: >-
      Pack with sound mortar, and overload no spot. Wedges alone may carry the load only through a
      stiff steel plate, and come out once the mortar has set.
    clause: Installation
  joints:
    text: >-
      Separate each member from its neighbours by joints whose filling lets it move, and form the
      bed joint properly under in-situ concrete.
    clause: Installation

readings:
  rotation_cap:
    printed: The formulas cap rotations at 48 ‰; the design tables stop at 40 ‰.
    options:
      tables: Rotations are capped at 40 ‰, as in the design tables.
      formula: Rotations are capped at 48 ‰, as in the formulas.
    default: tables
    why: The summary does not decide between the two, and the lower is the safe side.
    clause: Rotation
  resistance_cap:
    printed: The resistance is capped at 14 N/mm², without saying at which step.
    options:
      result: The cap of 14 N/mm² applies after the deduction for rotation.
      before_rotation: The cap of 14 N/mm² applies before the deduction for rotation.
    default: result
    why: The formula for the internal resistance is printed with the function of Table 2.
    when: R_table > R_cap
    clause: Load capacity
  allowance_floor:
    printed: >-
      Obliqueness counts with at least 10 ‰; a closer verification is offered for unevenness
      alone. The method may be modified in consultation with ESZ.
    options:
      kept: A stated allowance is at least 10 ‰.
      waived: A stated allowance may be below 10 ‰, as agreed with ESZ.
    default: kept
    why: The least value is stated without exception.
    clause: Rotation
  table_boundaries:
    printed: Neighbouring rows of Table 2 both include their boundary.
    applied: A shape factor on a boundary of Table 2 takes the upper row.
    why: At S = 2.5, eight cells of the force tables fit the upper row and not the lower.
    affects: [R_table]
    when: S in [2.33, 2.50, 5.00]
    clause: Table 2
  allowance_shared:
    printed: With rotation across both sides, the allowances are added in proportion.
    options:
      in_proportion: >-
        The allowance is shared in the ratio of the two rotations. With no rotation at all, it all
        goes across a.
      whole_in_turn: >-
        The whole allowance goes across a and then across b, whether or not that side rotates. Each
        check takes the worse of the two.
    default: in_proportion
    why: >-
      Sharing is what is printed, and the worked example adds all of the allowance to its one
      rotation. But an imperfection may lie in any direction, and a trace of rotation moves the
      shares.
    when: shape != "round"
    clause: Rotation
  resultant_of_acting:
    printed: The limit on the resultant is written with the two permissible angles.
    applied: The limit on the resultant applies to the acting rotations.
    why: No small bearing could meet it with the permissible angles, even unrotated.
    affects: [rotation_resultant]
    clause: Rotation
  loaded_side:
    printed: The formula for the resistance has a side c, called the mainly loaded one.
    applied: The side c in the resistance formula is a.
    why: The worked example puts in a, and only then does no rotation give back Table 2.
    affects: [sigma_rotated]
    when: shape != "round"
    clause: Load capacity
  long_strips:
    printed: Table 1 allows linear interpolation, and its last step runs from b/a = 10 to ∞.
    applied: Beyond b/a = 10, the coefficient of Table 1 is linear in a/b.
    why: No straight line in b/a reaches ∞; the one in a/b meets both printed values.
    affects: [eta_2_table]
    when: b / a > 10
    clause: Table 1
  round_bearings:
    printed: For round bearings there is no coefficient in Table 1, and no rule with a or b.
    applied: >-
      A round bearing takes its diameter for a and b, the resultant of the rotations, and the
      coefficient 0.333.
    why: The greatest coefficient of Table 1 gives the greatest deduction, which is the safe side.
    affects: [eta_2, short_side, long_side]
    when: shape == "round"
    clause: Load capacity
  round_with_holes:
    printed: Holes are to be deducted from area and sides, with no formula for round bearings.
    applied: A round bearing with holes has S = net area / (√2 · t · π · (D + Σd)).
    why: Without holes this is the printed shape factor.
    affects: [S]
    when: shape == "round" and count(holes) > 0
    clause: Shape factor
  hole_distances:
    printed: Holes keep t from the edge, measured from no point, and one diameter serves two holes.
    applied: Edge distance counts from the rim of a hole, and spacing takes the larger diameter.
    why: The rim and the larger diameter are the safe side.
    affects: [hole_edge, hole_spacing]
    clause: Boreholes
  spacing_between:
    printed: Holes keep two diameters from each other, measured from no point.
    options:
      axes: The spacing of holes counts between their axes.
      rims: The spacing of holes is the clear distance between their rims.
    default: axes
    why: The sister approval Z-16.32-195 has the same rule, and measures it between axes.
    clause: Boreholes
  table_load:
    printed: The design tables give F_d,max as the greatest permissible load, and as a guide only.
    applied: >-
      F_d_max is the design tables' figure before the compulsory allowance on the rotation. It is
      not a load that may be applied: the check of the pressure decides.
    why: The allowance acts on every bearing, and the tables deduct nothing for it.
    affects: [F_d_max, pressure]
    clause: Design tables
  narrow_table_rows:
    printed: The design tables for t = 20 mm have rows for a = 80 and 90 mm, against t ≤ a/5.
    applied: At t = 20 mm a side a below 100 mm is out of scope, though the design tables print it.
    why: The limit is quoted from the approval, and the tables are a guide only.
    affects: [not_too_thick]
    when: shape != "round" and t == 20 mm and 80 mm <= a < 100 mm
    clause: Dimensions
  strip_tension:
    printed: The second formula for Z_a multiplies the whole load by b, with no rule for strips.
    applied: >-
      Z_a is worked out for the whole strip, as printed. At the same pressure it grows with the
      square of the length, and can exceed the load itself; ask ESZ what to design a long strip for.
    why: The summary recommends the greater of its two formulas, and limits neither to a length.
    affects: [Z_a]
    when: shape == "strip"
    clause: Transverse tensile forces

accepted:
  shares_jump_at_rest:
    findings: [cliff]
    rules: [total_rotation_across_a, total_rotation_across_b]
    inputs: [rotation_across_a, rotation_across_b]
    reason: >-
      The allowance is added in proportion to the rotations, however small they are. Near rest, a
      trace of either moves it from one side to the other.
    warnings: [passes_by_sharing, allowance_across_a_only]
    clause: Rotation
  rotation_draws_allowance:
    findings: [direction]
    rules: [total_rotation_across_a, total_rotation_across_b]
    inputs: [rotation_across_a, rotation_across_b]
    reason: >-
      The allowance is added in proportion, so more rotation across one side takes some of it off
      the other.
    warnings: [passes_by_sharing]
    clause: Rotation
  one_rotation_assumed:
    findings: [default]
    inputs: [rotation_across_b]
    reason: >-
      The summary works its example with one rotation, and two as a further case. A case that
      states no second rotation is taken to have none, and its result lists that assumption.
    clause: Rotation
  trace_rotation_is_ours:
    findings: [unprinted]
    rules: [trace_rotation]
    figures: [0.1 ‰]
    reason: This threshold is ours. It only raises a warning.
    clause: Rotation
  delivery_continued:
    findings: [unfound]
    look_in: Use for in-situ concrete
    reason: The section goes on under a second heading.
    clause: Delivery form
  diagrams_heading:
    findings: [unfound]
    look_in: Exemplary formats
    reason: Only the list of contents has this heading.
    clause: Deformation behaviour
  tables_heading:
    findings: [unfound]
    look_in: Bearing thickness
    reason: Only the list of contents has this heading.
    clause: Design tables
  tender_heading:
    findings: [unfound]
    look_in: Precast reinforced concrete elements, Point bearing, Strip bearing
    reason: Only the list of contents has this heading.
    clause: Tender texts
  example_heading:
    findings: [unfound]
    look_in: Initial assumptions, Calculation wax
    reason: Only the list of contents has this heading.
    clause: Calculation example
  installation_heading:
    findings: [unfound]
    look_in: With national technical approval
    reason: Only the list of contents has this heading.
    clause: Installation
  roughness_of_tests:
    findings: [forgotten]
    figures: [808.5 µm, 200 µm, 900 µm, 1 µm, 50 µm]
    reason: These describe the surfaces behind the diagrams, and limit nothing.
    clause: Temperature range
  greatest_sides:
    findings: [forgotten]
    figures: [300 mm, 450 mm, 600 mm]
    reason: Each is 30 times its thickness, which not_too_thin checks.
    clause: Design tables
  result_printed_twice:
    findings: [forgotten]
    figures: [10.14 N/mm²]
    reason: The worked example prints its result as 10.15 and then as 10.14 N/mm².
    clause: Calculation example
  formulas_cross:
    findings: [forgotten]
    figures: [320 mm]
    reason: This only says where the two formulas cross. The greater is always taken.
    clause: Transverse tensile forces

texts:
  tender_precast:
    title: Tender item, between precast members
    when: contact == "precast_concrete"
    text: |
      Deliver and lay unreinforced elastomeric bearings between precast concrete members.
      Product: ESZ type 100, approval Z-16.32-482, from ESZ Wilfried Becker GmbH, Kaarst
      Its resistance depends on the size, up to {R_cap}, and has to be verified.
      Thickness: {t}
      Size: {a} × {b}
      Diameter: {D}
      Holes: {holes}
      Number of bearings: {order_quantity}
    clause: Tender texts
  tender_in_situ_point:
    title: Tender item, point bearing under in-situ concrete
    when: contact == "in_situ_concrete" and shape != "strip"
    text: |
      Deliver and lay unreinforced elastomeric point bearings for in-situ concrete.
      Product: ESZ type 100, approval Z-16.32-482, from ESZ Wilfried Becker GmbH, Kaarst
      Its resistance depends on the size, up to {R_cap}, and has to be verified.
      Thickness: {t}
      Size: {a} × {b}
      Diameter: {D}
      Size with lost formwork: {formwork_a} × {formwork_b}
      Holes: {holes}
      Number of bearings: {order_quantity}
    clause: Tender texts
  tender_in_situ_strip:
    title: Tender item, strip bearing under in-situ concrete
    when: contact == "in_situ_concrete" and shape == "strip"
    text: |
      Deliver and lay unreinforced elastomeric strip bearings for in-situ concrete.
      Product: ESZ type 100, approval Z-16.32-482, from ESZ Wilfried Becker GmbH, Kaarst
      Its resistance depends on the size, up to {R_cap}, and has to be verified.
      Thickness: {t}
      Width: {a}
      Width with lost formwork: {formwork_a}
      Holes: {holes}
      Length to deliver: {order_length}
    clause: Tender texts

drawings:
  rectangle:
    when: shape != "round"
    along_x: a
    along_y: b
    holes: {list: holes, diameter: d, x: x, y: y}
  circle:
    when: shape == "round"
    diameter: D
    holes: {list: holes, diameter: d, x: x, y: y}

no_design_content:
  - {clause: Special advantages, about: Sales points; the cap of 14 N/mm² is a constant above.}
  - {clause: Deformation behaviour, about: "Diagrams of compression and bulging, as a guide."}
  - {clause: Design tables, about: "Results of the formulas above, for three thicknesses."}

sizes:
  # The steps and the upper ends of the sides are our choice; the source prints none.
  rectangle:
    when: shape == "rectangular"
    vary:
      a: {from: 70 mm, to: 600 mm, step: 10 mm}
      b: {from: 70 mm, to: 1000 mm, step: 10 mm}
      t: [10 mm, 15 mm, 20 mm, 25 mm, 30 mm]
    measures: [volume, height]
    own_inputs: [F_d, gamma_G, gamma_Q, order_quantity]
    counted_by: order_quantity
    clause: Delivery form
  round:
    when: shape == "round"
    vary:
      D: {from: 80 mm, to: 600 mm, step: 10 mm}
      t: [10 mm, 15 mm, 20 mm, 25 mm, 30 mm]
    measures: [volume, height]
    own_inputs: [F_d, gamma_G, gamma_Q, order_quantity]
    counted_by: order_quantity
    clause: Delivery form
  # A strip is as long as the case says.
  strip:
    when: shape == "strip"
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      t: [10 mm, 15 mm, 20 mm, 25 mm, 30 mm]
    measures: [volume, height]
    own_inputs: [F_d, gamma_G, gamma_Q, order_quantity, order_length]
    clause: Delivery form

examples:
  load_capacity:
    description: The manufacturer's example of load capacity under rotation
    origin: printed
    inputs: {a: 130 mm, b: 150 mm, t: 15 mm, F_d: 185 kN, rotation_across_a: 5.2 ‰}
    verdict: pass
    values:
      S: 2.32
      R_d: 11.83 N/mm² ± 0.01  # printed from the rounded S, and beside a stray 17.17
      unevenness: 4.8 ‰
      total_rotation_across_a: 20 ‰
      eta_2: 0.215
      f_tRd: 6.35 N/mm²
      sigma_Rd: 10.15 N/mm² ± 0.01  # and 10.14 in the last line
      E_d: 9.49 N/mm²
    clause: Calculation example
  transverse_tension:
    description: The manufacturer's example of transverse forces, which overloads its bearing
    origin: printed
    inputs: {a: 100 mm, b: 200 mm, t: 15 mm, F_d: 300 kN, rotation_across_a: 0 ‰}
    verdict: fail
    values: {E_d: 15 N/mm², Z_a: 33.8 kN, Z_b: 67.5 kN}
    clause: Transverse tensile forces

  # Worked out from the formulas: each limit is met once and overstepped once.
  coldest:
    origin: derived
    like: load_capacity
    inputs: {temperature_min: -25 °C, temperature_max: -25 °C, temperature_short_term: -25 °C}
    verdict: pass
    checks: {cold: pass, heat: pass, short_heat: pass}
  too_cold:
    origin: derived
    like: load_capacity
    inputs: {temperature_min: -26 °C, temperature_max: -26 °C, temperature_short_term: -26 °C}
    verdict: out_of_scope
    checks: {cold: fail, heat: fail, short_heat: fail}
  hottest:
    origin: derived
    like: load_capacity
    inputs: {temperature_min: 50 °C, temperature_max: 50 °C, temperature_short_term: 70 °C}
    verdict: pass
    checks: {cold: pass, heat: pass, short_heat: pass}
  too_hot:
    origin: derived
    like: load_capacity
    inputs: {temperature_min: 51 °C, temperature_max: 51 °C, temperature_short_term: 71 °C}
    verdict: out_of_scope
    checks: {cold: fail, heat: fail, short_heat: fail}
  uplift:
    origin: derived
    like: load_capacity
    inputs: {F_d: -1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  dynamic:
    origin: derived
    like: load_capacity
    inputs: {dynamic_load: yes}
    verdict: out_of_scope
    checks: {static_load: fail}
  lasting_shear:
    origin: derived
    like: load_capacity
    inputs: {permanent_shear: yes}
    verdict: out_of_scope
    checks: {no_permanent_shear: fail}
  characteristic_loads:
    description: The design load is 1.35 × 60 + 1.5 × 40 = 141 kN
    origin: derived
    like: load_capacity
    inputs: {F_d: null, G_k: 60 kN, Q_k: 40 kN}
    verdict: pass
    values: {E_d: 7.2308 N/mm²}
  two_rotations:
    origin: derived
    like: load_capacity
    inputs: {F_d: 150 kN, rotation_across_a: -6 ‰, rotation_across_b: 3 ‰}
    verdict: pass
    values:
      S: 2.3214
      R_table: 11.837 N/mm²
      R_d: 11.837 N/mm²
      F_d_max: 230.82 kN
      eta_2: 0.21508
      f_tRd: 6.3502 N/mm²
      sigma_Rd: 9.6160 N/mm²
      E_d: 7.6923 N/mm²
      total_rotation_across_a: 15.872 ‰
      total_rotation_across_b: 7.9359 ‰
      max_rotation_across_a: 40.000 ‰
      max_rotation_across_b: 40.000 ‰
      Z_a: 22.500 kN
      Z_b: 25.962 kN
    checks: {rotation_b: pass, rotation_resultant: pass}
    warnings: {thickness_not_delivered: false}
  overloaded:
    origin: derived
    like: load_capacity
    inputs: {F_d: 199 kN}
    verdict: fail
    values: {sigma_Rd: 10.156 N/mm²}
    checks: {pressure: fail}
  on_steel:
    origin: derived
    like: load_capacity
    inputs: {contact: steel}
    verdict: pass
    values: {total_rotation_across_a: 17.604 ‰}
    warnings: {unevenness_halved: true}
  on_in_situ_concrete:
    origin: derived
    like: load_capacity
    inputs: {contact: in_situ_concrete}
    verdict: pass
    values: {total_rotation_across_a: 17.604 ‰}
    warnings: {unevenness_halved: true}
  greatest_rotation:
    origin: derived
    like: load_capacity
    inputs: {a: 125 mm, F_d: 50 kN, rotation_across_a: 25 ‰}
    verdict: pass
    values: {total_rotation_across_a: 40.000 ‰, max_rotation_across_a: 40.000 ‰}
    checks: {rotation_a: pass}
  too_much_rotation:
    origin: derived
    like: greatest_rotation
    inputs: {rotation_across_a: 25.1 ‰}
    verdict: fail
    checks: {rotation_a: fail}
  cap_of_the_formulas:
    origin: derived
    like: too_much_rotation
    inputs: {rotation_across_a: 33 ‰}
    readings: {rotation_cap: formula}
    verdict: pass
    values: {max_rotation_across_a: 48.000 ‰}
  too_much_across_b:
    origin: derived
    like: greatest_rotation
    inputs: {b: 300 mm, rotation_across_a: 1 ‰, rotation_across_b: 9.1 ‰}
    verdict: fail
    values: {max_rotation_across_b: 22.500 ‰}
    checks: {rotation_a: pass, rotation_b: fail}
  greatest_resultant:
    origin: derived
    like: greatest_rotation
    inputs: {rotation_allowance: 14 ‰, rotation_across_a: 24 ‰, rotation_across_b: 18 ‰}
    verdict: pass
    values: {total_rotation_across_a: 32.000 ‰, total_rotation_across_b: 24.000 ‰}
    checks: {rotation_resultant: pass, allowance_min: pass}
  resultant_too_great:
    origin: derived
    like: greatest_resultant
    inputs: {rotation_allowance: 14.1 ‰}
    verdict: fail
    checks: {rotation_a: pass, rotation_b: pass, rotation_resultant: fail}
  least_allowance:
    origin: derived
    like: load_capacity
    inputs: {rotation_allowance: 10 ‰}
    verdict: pass
    values: {total_rotation_across_a: 15.200 ‰}
    checks: {allowance_min: pass}
  allowance_too_small:
    origin: derived
    like: load_capacity
    inputs: {rotation_allowance: 9.9 ‰}
    verdict: out_of_scope
    checks: {allowance_min: fail}
  allowance_waived:
    origin: derived
    like: load_capacity
    inputs: {rotation_allowance: 5 ‰}
    readings: {allowance_floor: waived}
    verdict: pass
    values: {total_rotation_across_a: 10.200 ‰}
  table_2_second_row:
    origin: derived
    like: load_capacity
    inputs: {a: 140 mm, b: 140 mm}
    verdict: pass
    values: {S: 2.3333, R_table: 11.925 N/mm²}
  table_2_second_row_end:
    origin: derived
    like: load_capacity
    inputs: {a: 149 mm, b: 150 mm}
    verdict: pass
    values: {S: 2.4916, R_table: 13.609 N/mm²}
  table_2_third_row:
    origin: derived
    like: load_capacity
    inputs: {a: 150 mm}
    verdict: pass
    values: {S: 2.5000, R_table: 13.672 N/mm²}
  table_2_third_row_end:
    origin: derived
    like: load_capacity
    inputs: {a: 195 mm, b: 200 mm, t: 10 mm}
    verdict: pass
    values:
      S: 4.9367
      R_table: 34.141 N/mm²
      R_d: 14.000 N/mm²
      sigma_Rd: 14.000 N/mm²
      max_rotation_across_a: 23.077 ‰
    warnings: {thickness_not_delivered: false}
  table_2_last_row:
    origin: derived
    like: table_2_third_row_end
    inputs: {a: 200 mm}
    verdict: pass
    values: {S: 5.0000, R_table: 34.700 N/mm²}
  table_2_plateau:
    origin: derived
    like: table_2_last_row
    inputs: {b: 220 mm}
    verdict: pass
    values: {S: 5.2381, R_table: 34.700 N/mm²}
  cap_before_rotation:
    origin: derived
    like: table_2_last_row
    inputs: {F_d: 100 kN}
    readings: {resistance_cap: before_rotation}
    verdict: fail
    values: {f_tRd: 3.3654 N/mm², sigma_Rd: -4.2957 N/mm²}
  strip:
    origin: derived
    like: load_capacity
    inputs: {shape: strip, a: 50 mm, b: 100 mm, t: 10 mm, F_d: 10 kN}
    verdict: pass
    values: {eta_2: 0.24600}
    checks: {strip_side_a: pass, strip_side_b: pass, not_too_thick: pass, thickness_min: pass}
  strip_ratio_1_25:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 100 mm}
    verdict: pass
    values: {eta_2: 0.21950}
  strip_ratio_2_5:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 200 mm}
    verdict: pass
    values: {eta_2: 0.25650}
  strip_ratio_3_5:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 280 mm}
    verdict: pass
    values: {eta_2: 0.27450}
  strip_ratio_5:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 400 mm}
    verdict: pass
    values: {eta_2: 0.29050}
  strip_ratio_7:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 560 mm}
    verdict: pass
    values: {eta_2: 0.30300}
  strip_ratio_9:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 720 mm}
    verdict: pass
    values: {eta_2: 0.31000}
  strip_ratio_20:
    origin: derived
    like: strip
    inputs: {a: 80 mm, b: 1600 mm}
    verdict: pass
    values: {eta_2: 0.32300}
  long_strip:
    description: The second formula for transverse tension governs Z_a
    origin: derived
    like: strip
    inputs: {a: 200 mm, b: 4000 mm, t: 20 mm, F_d: 5000 kN}
    verdict: pass
    values: {Z_a: 6000.0 kN, Z_b: 750.00 kN}
    warnings: {thickness_not_delivered: false}
    listed: {strip_tension: true}
  large_pad:
    description: The second formula for transverse tension governs both forces
    origin: derived
    like: load_capacity
    inputs: {a: 900 mm, b: 900 mm, t: 30 mm, F_d: 5000 kN, rotation_across_a: 2 ‰}
    verdict: fail
    values: {Z_a: 2025.0 kN, Z_b: 2025.0 kN}
    checks: {thickness_max: pass, not_too_thin: pass}
    warnings: {thickness_not_delivered: false}
  too_thin:
    origin: derived
    like: large_pad
    inputs: {a: 901 mm, b: 901 mm}
    verdict: out_of_scope
    checks: {not_too_thin: fail}
  over_30_mm:
    origin: derived
    like: large_pad
    inputs: {t: 30.5 mm}
    verdict: out_of_scope
    checks: {thickness_max: fail}
  under_10_mm:
    origin: derived
    like: load_capacity
    inputs: {t: 9.9 mm}
    verdict: out_of_scope
    checks: {thickness_min: fail}
  thickest_for_its_side:
    origin: derived
    like: load_capacity
    inputs: {a: 125 mm, t: 25 mm, F_d: 50 kN}
    verdict: pass
    checks: {not_too_thick: pass}
    warnings: {thickness_not_delivered: false}
  too_thick:
    origin: derived
    like: thickest_for_its_side
    inputs: {a: 124 mm}
    verdict: out_of_scope
    checks: {not_too_thick: fail}
  odd_thickness:
    origin: derived
    like: load_capacity
    inputs: {t: 12 mm}
    verdict: pass
    warnings: {thickness_not_delivered: true}
  sides_swapped:
    origin: derived
    like: load_capacity
    inputs: {a: 151 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  smallest_point:
    origin: derived
    like: load_capacity
    inputs: {a: 70 mm, b: 70 mm, t: 10 mm, F_d: 10 kN}
    verdict: pass
    checks: {point_side_a: pass, point_side_b: pass, side_order: pass}
  point_too_small:
    origin: derived
    like: smallest_point
    inputs: {a: 69 mm, b: 69 mm}
    verdict: out_of_scope
    checks: {point_side_a: fail, point_side_b: fail}
  strip_too_small:
    origin: derived
    like: strip
    inputs: {a: 49 mm, b: 99 mm}
    verdict: out_of_scope
    checks: {strip_side_a: fail, strip_side_b: fail}
  round:
    origin: derived
    inputs:
      shape: round
      D: 200 mm
      t: 15 mm
      F_d: 200 kN
      rotation_across_a: 4 ‰
      rotation_across_b: 3 ‰
    verdict: fail
    values:
      S: 2.3570
      eta_2: 0.33300
      sigma_Rd: 5.7389 N/mm²
      F_d_max: 382.55 kN
      total_rotation_across_a: 18.125 ‰
      total_rotation_across_b: 0.0000 ‰
      Z_a: 28.648 kN
      Z_b: 28.648 kN
  smallest_round:
    origin: derived
    like: round
    inputs: {D: 80 mm, t: 10 mm, F_d: 10 kN}
    verdict: pass
    checks: {round_radius: pass}
  round_too_small:
    origin: derived
    like: smallest_round
    inputs: {D: 79 mm}
    verdict: out_of_scope
    checks: {round_radius: fail}
  least_shape_factor:
    origin: derived
    like: smallest_round
    inputs: {D: 100 mm, t: 20 mm, holes: [{d: 6 mm, x: 0 mm, y: 0 mm}]}
    verdict: pass
    values: {S: 0.83085, R_table: 3.8168 N/mm²}
  below_table_2:
    origin: derived
    like: least_shape_factor
    inputs: {holes: [{d: 7 mm, x: 0 mm, y: 0 mm}]}
    verdict: out_of_scope
    checks: {pressure: not_checked}
  round_hole_at_edge:
    origin: derived
    like: round
    inputs: {holes: [{d: 20 mm, x: 45 mm, y: 60 mm}]}
    verdict: fail
    values: {hole_edge_distance: 15.000 mm, S: 2.1213}
    checks: {hole_edge: pass}
  round_hole_past_edge:
    origin: derived
    like: round
    inputs: {holes: [{d: 21 mm, x: 45 mm, y: 60 mm}]}
    verdict: out_of_scope
    checks: {hole_edge: fail}
  four_holes:
    description: Count, diameter, edge distance and spacing are each on their limit
    origin: derived
    like: load_capacity
    inputs:
      a: 250 mm
      b: 300 mm
      holes:
        - {d: 50 mm, x: 40 mm, y: 40 mm}
        - {d: 20 mm, x: 100 mm, y: 120 mm}
        - {d: 20 mm, x: 200 mm, y: 100 mm}
        - {d: 20 mm, x: 200 mm, y: 200 mm}
    verdict: pass
    values: {S: 3.3248, E_d: 2.5661 N/mm², F_d_max: 1009.3 kN}
    checks: {hole_count: pass, hole_diameter: pass, hole_edge: pass, hole_spacing: pass}
  five_holes:
    origin: derived
    like: four_holes
    inputs:
      holes:
        - {d: 50 mm, x: 40 mm, y: 40 mm}
        - {d: 20 mm, x: 100 mm, y: 120 mm}
        - {d: 20 mm, x: 200 mm, y: 100 mm}
        - {d: 20 mm, x: 200 mm, y: 200 mm}
        - {d: 10 mm, x: 50 mm, y: 250 mm}
    verdict: out_of_scope
    checks: {hole_count: fail}
  hole_too_wide:
    origin: derived
    like: four_holes
    inputs: {holes: [{d: 51 mm, x: 100 mm, y: 100 mm}]}
    verdict: out_of_scope
    checks: {hole_diameter: fail}
  hole_past_edge:
    origin: derived
    like: four_holes
    inputs: {holes: [{d: 50 mm, x: 211 mm, y: 100 mm}]}
    verdict: out_of_scope
    checks: {hole_edge: fail}
  holes_too_close:
    origin: derived
    like: four_holes
    inputs: {holes: [{d: 50 mm, x: 40 mm, y: 40 mm}, {d: 20 mm, x: 99 mm, y: 119 mm}]}
    verdict: out_of_scope
    checks: {hole_spacing: fail}
  greatest_hole_area:
    origin: derived
    like: load_capacity
    inputs: {F_d: 50 kN, holes: [{d: 49.8 mm, x: 65 mm, y: 75 mm}]}
    verdict: pass
    checks: {hole_area: pass}
  too_much_hole_area:
    origin: derived
    like: load_capacity
    inputs: {holes: [{d: 49.9 mm, x: 65 mm, y: 75 mm}]}
    verdict: out_of_scope
    checks: {hole_area: fail}
  sides_as_4_to_7:
    origin: derived
    like: load_capacity
    inputs: {a: 120 mm, b: 210 mm}
    verdict: pass
    values: {eta_2: 0.23850, f_tRd: 7.3656 N/mm², sigma_Rd: 12.558 N/mm²}
  measures:
    origin: derived
    like: load_capacity
    inputs: {b: 160 mm}
    verdict: pass
    values: {volume: 312.00 cm³, height: 15.000 mm}
  # A square of 15 mm has S = a / 60 mm: the boundaries 2.33, 2.50 and 5.00, and 3 between them.
  square_S_2_33:
    origin: derived
    like: load_capacity
    inputs: {a: 139.8 mm, b: 139.8 mm}
    listed: {table_boundaries: true}
  square_S_2_5:
    origin: derived
    like: load_capacity
    inputs: {a: 150 mm, b: 150 mm}
    listed: {table_boundaries: true}
  square_S_3:
    origin: derived
    like: load_capacity
    inputs: {a: 180 mm, b: 180 mm}
    listed: {table_boundaries: false}
  square_S_5:
    origin: derived
    like: load_capacity
    inputs: {a: 300 mm, b: 300 mm}
    listed: {table_boundaries: true}
  # The last finite point of Table 1 is b/a = 10.
  ratio_10:
    origin: derived
    like: load_capacity
    inputs: {a: 100 mm, b: 1000 mm}
    listed: {long_strips: false}
  ratio_10_1:
    origin: derived
    like: load_capacity
    inputs: {a: 100 mm, b: 1010 mm}
    listed: {long_strips: true}
  # The allowance, shared and whole.
  share_not_needed:
    description: With the whole allowance across b, the bearing takes 187.8 kN
    origin: derived
    like: load_capacity
    inputs: {F_d: 187 kN, rotation_across_b: -1 ‰}
    verdict: pass
    values: {sigma_Rd: 9.9778 N/mm², sigma_whole_across_b: 9.6321 N/mm²}
    warnings: {passes_by_sharing: false}
  share_needed_for_pressure:
    origin: derived
    like: share_not_needed
    inputs: {F_d: 188 kN}
    verdict: pass
    warnings: {passes_by_sharing: true}
  share_not_enough:
    origin: derived
    like: share_not_needed
    inputs: {F_d: 195 kN}
    verdict: fail
    warnings: {passes_by_sharing: false}
  pressure_in_turn:
    origin: derived
    like: share_needed_for_pressure
    inputs: {rotation_across_a: -5.2 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {sigma_Rd: 9.6321 N/mm², total_rotation_across_b: 15.808 ‰}
    warnings: {passes_by_sharing: false}
  share_needed_across_a:
    origin: derived
    like: too_much_rotation
    inputs: {rotation_across_b: 2 ‰}
    verdict: pass
    values: {total_rotation_across_a: 38.993 ‰}
    warnings: {passes_by_sharing: true}
  share_needed_across_b:
    description: With the whole 15 ‰, side b is above its limit of 22.5 ‰
    origin: derived
    like: too_much_across_b
    inputs: {rotation_across_a: 5 ‰, rotation_across_b: 7.6 ‰}
    verdict: pass
    warnings: {passes_by_sharing: true}
  share_needed_for_resultant:
    origin: derived
    like: greatest_resultant
    inputs: {rotation_across_a: 18 ‰, rotation_across_b: 24 ‰}
    verdict: pass
    values: {resultant_rotation: 40.000 ‰, resultant_in_turn: 42.048 ‰}
    warnings: {passes_by_sharing: true}
  resultant_in_turn:
    origin: derived
    like: greatest_resultant
    inputs: {rotation_across_a: -24 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {resultant_rotation: 42.048 ‰}
    checks: {rotation_a: pass, rotation_b: pass, rotation_resultant: fail}
  round_in_turn:
    description: A round bearing takes the whole allowance in any case
    origin: derived
    like: round
    inputs: {rotation_across_a: -4 ‰}
    readings: {allowance_shared: whole_in_turn}
    values: {sigma_Rd: 5.7389 N/mm², total_rotation_across_b: 0.0000 ‰}
    absent: [sigma_whole_across_b, resultant_in_turn]
  at_rest_either_way:
    description: With the allowance across b the bearing takes 198.52 kN, and with a trace 198.307
    origin: derived
    like: load_capacity
    inputs: {F_d: 198.3 kN, rotation_across_a: 0 ‰}
    verdict: pass
    values: {sigma_whole_across_b: 10.181 N/mm²}
    warnings: {allowance_across_a_only: false}
  trace_would_fail:
    origin: derived
    like: at_rest_either_way
    inputs: {F_d: 198.31 kN}
    verdict: pass
    warnings: {allowance_across_a_only: true}
  allowance_on_limit_of_b:
    description: Both are 15 ‰
    origin: derived
    like: greatest_rotation
    inputs: {b: 450 mm, rotation_across_a: 0 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: true}
  hardly_rotating:
    origin: derived
    like: load_capacity
    inputs: {F_d: 200 kN, rotation_across_a: -0.99 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: true, passes_by_sharing: false}
    listed: {allowance_shared: true}
  clearly_rotating:
    origin: derived
    like: hardly_rotating
    inputs: {rotation_across_a: 1 ‰}
    verdict: pass
    absent: [sigma_whole_across_b, resultant_in_turn, resultant_rotation]
    warnings: {allowance_across_a_only: false, unevenness_halved: false, within_table_load: false}
    listed: {table_load: true, strip_tension: false}
  # The design tables.
  table_load:
    origin: derived
    like: load_capacity
    inputs: {F_d: 230 kN, rotation_across_a: 0 ‰}
    verdict: fail
    values: {F_d_max: 230.82 kN, sigma_Rd: 10.593 N/mm²}
    warnings: {within_table_load: true, allowance_across_a_only: false}
  above_table_load:
    origin: derived
    like: table_load
    inputs: {F_d: 231 kN}
    warnings: {within_table_load: false}
  first_table_row:
    origin: derived
    like: load_capacity
    inputs: {a: 80 mm, t: 20 mm, F_d: 50 kN}
    verdict: out_of_scope
    checks: {not_too_thick: fail}
    listed: {narrow_table_rows: true}
  before_first_table_row:
    origin: derived
    like: first_table_row
    inputs: {a: 79 mm}
    listed: {narrow_table_rows: false}
  last_narrow_side:
    origin: derived
    like: first_table_row
    inputs: {a: 99 mm}
    listed: {narrow_table_rows: true}
  first_row_in_scope:
    origin: derived
    like: first_table_row
    inputs: {a: 100 mm}
    listed: {narrow_table_rows: false}
  # The axes are 75 mm apart, and the rims 50 mm.
  clear_spacing:
    origin: derived
    like: four_holes
    inputs: {holes: [{d: 25 mm, x: 50 mm, y: 50 mm}, {d: 25 mm, x: 95 mm, y: 110 mm}]}
    readings: {spacing_between: rims}
    verdict: pass
    values: {hole_spacing_ratio: 2.0000}
  clear_spacing_too_small:
    origin: derived
    like: clear_spacing
    inputs: {holes: [{d: 50 mm, x: 40 mm, y: 40 mm}, {d: 20 mm, x: 100 mm, y: 120 mm}]}
    verdict: out_of_scope
    values: {hole_spacing_ratio: 1.3000}
    checks: {hole_spacing: fail}
  # The ends of the inputs' own ranges.
  above_absolute_zero:
    origin: derived
    like: load_capacity
    inputs: {temperature_min: -273 °C, temperature_max: -273 °C, temperature_short_term: -273 °C}
    verdict: out_of_scope
  below_absolute_zero:
    origin: derived
    like: load_capacity
    inputs: {temperature_min: -274 °C, temperature_max: -274 °C, temperature_short_term: -274 °C}
    refused: [temperature_min, temperature_max, temperature_short_term]
  one_ordered:
    origin: derived
    like: load_capacity
    inputs: {order_quantity: 1}
    verdict: pass
  none_ordered:
    origin: derived
    like: load_capacity
    inputs: {order_quantity: 0}
    refused: [order_quantity]
