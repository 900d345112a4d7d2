# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: Z-16.32-195
edition: 2020-11-03
revision: 5
title: ESZ pyramid bearing, unreinforced and profiled EPDM

source:
  issuer: Deutsches Institut für Bautechnik (DIBt)
  title: Approval and construction technique permit Z-16.32-195 of 3 November 2020, in English
  kind: document
  transcription: Made by a model; not checked by an engineer.

validity:
  from: 2020-11-03
  to: 2021-04-02
  clause: Title page

uses:
  loads:
    document: EN-1990
    description: The design load from characteristic loads
    when: not given(F_d) and (given(G_k) or given(Q_k) or given(variable_actions))
    clause: "3.2"

inputs:
  shape:
    description: Shape in plan; rectangular is a point bearing
    choices: [rectangular, strip]
    default: rectangular
    clause: "1"
  a:
    description: Short side
    unit: mm
    above: 0 mm
    clause: "2.1.1"
  b:
    description: Long side
    unit: mm
    above: 0 mm
    clause: "2.1.1"
  t:
    description: Thickness, unloaded
    unit: mm
    above: 0 mm
    default: 10.8 mm
    rare: true
    clause: "2.1.1"
  holes:
    description: Drilled holes
    fields:
      d: {description: Diameter, symbol: D, unit: mm, above: 0 mm, more: never_helps}
      x: {description: "Along a from a corner", unit: mm}
      y: {description: "Along b from a corner", unit: mm}
    default: []
    clause: "2.1.1"
  strain_limit:
    description: Greatest compression that the structure allows
    symbol: ε
    unit: "%"
    one_of: [40 %, 51 %]
    more: never_harms
    clause: Table 1
  F_d:
    description: Design load, compression positive
    unit: kN
    default: loads.F_d
    more: never_helps
    clause: "3.2"
  rotation_across_a:
    description: Rotation from the analysis that tilts side a, without allowances
    symbol: α_b,stat
    unit: ‰
    more_in_size: never_helps
    clause: "3.2"
  rotation_across_b:
    description: Rotation from the analysis that tilts side b, without allowances
    symbol: α_a,stat
    unit: ‰
    default: 0 ‰
    more_in_size: never_helps
    clause: "3.2"
  contact:
    description: >-
      What the bearing lies against: precast_concrete if either member is precast, even on an
      in-situ wall; in_situ_concrete only if concrete is cast onto it and no member is precast;
      steel between steel members; other for the rest
    choices: [precast_concrete, in_situ_concrete, steel, other]
    default: precast_concrete
    clause: "3.2"
  rotation_allowance:
    description: Allowance from a closer verification, replacing the standard one
    symbol: Δα_verified
    unit: ‰
    at_least: 0 ‰
    optional: true
    rare: true
    more: never_helps
    clause: "3.2"
  temperature_min:
    description: Lowest temperature
    symbol: T_min
    unit: °C
    above: -273.15 °C
    optional: true
    rare: true
    clause: "1"
  temperature_max:
    description: Highest lasting temperature
    symbol: T_max
    unit: °C
    above: -273.15 °C
    optional: true
    rare: true
    clause: "1"
  temperature_short_term:
    description: Highest temperature in recurring spells of under 8 hours
    symbol: T_short
    unit: °C
    above: -273.15 °C
    optional: true
    rare: true
    clause: "1"
  dynamic_load:
    description: Whether the load is dynamic
    type: yes_no
    default: no
    rare: true
    clause: "1"
  permanent_shear:
    description: Whether a lasting external shear force acts on the bearing
    type: yes_no
    default: no
    rare: true
    clause: "1"

constants:
  obliqueness:
    description: Allowance for surfaces that are not parallel
    symbol: α_obliqueness
    value: 10 ‰
    clause: "3.2"
  slight_rotation:
    description: Rotation too small to give the allowance a direction; our figure, for a warning
    symbol: α_slight
    value: 1 ‰
    clause: "3.2"
  trace_rotation:
    description: Rotation that may be noise from an analysis; our figure, for a warning
    symbol: α_trace
    value: 0.1 ‰
    clause: "3.2"
  rotation_ceiling:
    description: Cap on every rotation
    symbol: α_cap
    value: 40 ‰
    clause: "3.2"

# Table 1 gives design values, so no formula applies these again.
partial_factors:
  gamma_m_40:
    description: Material factor at 40 % compression, already contained in the resistance
    symbol: γ_m,40%
    value: 1.22
    when: strain_limit == 40 %
    clause: "3.2"
  gamma_m_51:
    description: Material factor at 51 % compression, already contained in the resistance
    symbol: γ_m,51%
    value: 1.23
    when: strain_limit == 51 %
    clause: "3.2"

values:
  # Geometry
  A_gross:
    description: Area in plan
    symbol: A
    unit: mm²
    formula: a * b
    clause: "3.2"
  A_holes:
    description: Area of the holes
    unit: mm²
    when: count(holes) > 0
    formula: sum(pi * hole.d^2 / 4 for hole in holes)
    clause: "3.2"
  A_net:
    description: Area that bears
    unit: mm²
    cases:
      - when: count(holes) > 0
        then: A_gross - A_holes
      - otherwise: A_gross
    clause: "3.2"
  hole_edge_distance:
    description: Least distance from the rim of a hole to the edge
    symbol: e_min
    unit: mm
    when: count(holes) > 0
    formula: min(min(hole.x, a - hole.x, hole.y, b - hole.y) - hole.d / 2 for hole in holes)
    clause: "2.1.1"
  S:
    description: Shape factor, ignoring the profile
    cases:
      - when: count(holes) == 0
        then: a * b / (2 * t * (a + b))
      - otherwise: A_net / (2 * t * (a + b) + t * pi * sum(hole.d for hole in holes))
    clause: "3.2"

  # Resistance. The rows of Table 1 miss each other by under 0.2 %, and are kept as printed.
  R_40:
    description: Resistance at 40 % compression
    symbol: R_⊥d,40%
    unit: N/mm²
    when: strain_limit == 40 %
    ranges:
      - when: 1.54 <= S <= 5.56
        then: 1.30 * S^1.65
      - when: S > 5.56
        then: 22.04
    giving: N/mm²
    clause: Table 1
  R_51:
    description: Resistance at 51 % compression
    symbol: R_⊥d,51%
    unit: N/mm²
    when: strain_limit == 51 %
    ranges:
      - when: 1.54 <= S <= 5.14
        then: 2.51 * S^1.55
      - when: S > 5.14
        then: 31.79
    giving: N/mm²
    clause: Table 1
  R_d:
    description: Design resistance
    symbol: R_⊥d
    unit: N/mm²
    cases:
      - when: strain_limit == 40 %
        then: R_40
      - when: strain_limit == 51 %
        then: R_51
    clause: Table 1

  # Rotation
  unevenness:
    description: Allowance for uneven surfaces
    symbol: α_unevenness
    unit: ‰
    when: not given(rotation_allowance)
    cases:
      - when: contact in ["in_situ_concrete", "steel"]
        then: 625 / (2 * a)
      - otherwise: 625 / a
    with: {a: mm}
    giving: ‰
    clause: "3.2"
  allowance:
    description: Allowance on the rotation
    symbol: Δα
    unit: ‰
    cases:
      - when: given(rotation_allowance)
        then: rotation_allowance
      - otherwise: obliqueness + unevenness
    clause: "3.2"
  total_rotation_across_a:
    description: Rotation across a, with its share of the allowance
    symbol: α_bd
    unit: ‰
    cases:
      - when: rotation_across_b == 0 or allowance_shared == "whole_in_turn"
        then: abs(rotation_across_a) + allowance
      - otherwise: >-
          abs(rotation_across_a)
          + allowance * abs(rotation_across_a) / (abs(rotation_across_a) + abs(rotation_across_b))
    clause: "3.2"
  total_rotation_across_b:
    description: Rotation across b, with its share of the allowance
    symbol: α_ad
    unit: ‰
    cases:
      - when: allowance_shared == "whole_in_turn"
        then: abs(rotation_across_b) + allowance
      - when: rotation_across_b == 0
        then: 0 ‰
      - otherwise: >-
          abs(rotation_across_b)
          + allowance * abs(rotation_across_b) / (abs(rotation_across_a) + abs(rotation_across_b))
    clause: "3.2"
  resultant_in_turn:
    description: Greater resultant with the whole allowance across a or across b
    symbol: α_resultant,whole
    unit: ‰
    when: rotation_across_b != 0
    formula: >-
      max(sqrt((abs(rotation_across_a) + allowance)^2 + rotation_across_b^2),
      sqrt(rotation_across_a^2 + (abs(rotation_across_b) + allowance)^2))
    clause: "3.2"
  resultant_rotation:
    description: Resultant of the two rotations
    symbol: α_resultant
    unit: ‰
    when: rotation_across_b != 0
    cases:
      - when: allowance_shared == "whole_in_turn"
        then: resultant_in_turn
      - otherwise: sqrt(total_rotation_across_a^2 + total_rotation_across_b^2)
    clause: "3.2"
  max_rotation_across_a:
    description: Greatest rotation across a
    symbol: α_b,max
    unit: ‰
    formula: min(2500 ‰·mm / a, rotation_ceiling)
    clause: "3.2"
  max_rotation_across_b:
    description: Greatest rotation across b
    symbol: α_a,max
    unit: ‰
    formula: min(2500 ‰·mm / b, rotation_ceiling)
    clause: "3.2"

  # Effects
  E_d:
    description: Design pressure
    symbol: E_⊥d
    unit: N/mm²
    formula: F_d / A_net
    envelope: greatest
    clause: "3.2"
  Z_a:
    description: Transverse tension in the adjoining members, at right angles to side a
    unit: kN
    formula: 1.5 * E_d * a * t
    envelope: greatest
    clause: "3.2"
  Z_b:
    description: Transverse tension in the adjoining members, at right angles to side b
    unit: kN
    formula: 1.5 * E_d * b * t
    envelope: greatest
    clause: "3.2"

  # Measures by which sizes are ranked
  height:
    description: Height of the unloaded bearing
    symbol: h
    unit: mm
    formula: t
    clause: "2.1.1"
  volume:
    description: Overall volume, with no holes taken off
    unit: cm³
    formula: A_gross * height
    clause: "2.1.1"

checks:
  pressure:
    description: Pressure within the resistance
    kind: design
    require: E_d <= R_d
    clause: "3.2"
  rotation_a:
    description: Rotation across a
    kind: design
    require: total_rotation_across_a <= max_rotation_across_a
    clause: "3.2"
  rotation_b:
    description: Rotation across b
    kind: design
    when: rotation_across_b != 0 or allowance_shared == "whole_in_turn"
    require: total_rotation_across_b <= max_rotation_across_b
    clause: "3.2"
  rotation_resultant:
    description: Resultant of the two rotations
    kind: design
    when: rotation_across_b != 0
    require: resultant_rotation <= rotation_ceiling
    clause: "3.2"

  side_order:
    description: a is the shorter side
    kind: scope
    require: a <= b
    advice: Swap a and b, and with them the two rotations and the holes' x and y.
    clause: "2.1.1"
  thickness:
    description: The one approved thickness
    kind: scope
    require: t == 10.8 mm
    clause: "2.1.1"
  side_a:
    description: Least short side
    kind: scope
    require: a >= 50 mm
    clause: "2.1.1"
  side_b:
    description: Least long side
    kind: scope
    require: b >= 100 mm
    clause: "2.1.1"
  drilled_side_a:
    description: Least short side with holes
    kind: scope
    when: count(holes) > 0
    require: a >= 100 mm
    clause: "2.1.1"
  drilled_side_b:
    description: Least long side with holes
    kind: scope
    when: count(holes) > 0
    require: b >= 100 mm
    clause: "2.1.1"
  hole_count:
    description: Number of holes
    kind: scope
    when: count(holes) > 0
    require: count(holes) <= 4
    clause: "2.1.1"
  hole_area:
    description: Share of the area taken by holes
    kind: scope
    when: count(holes) > 0
    require: A_holes / A_gross <= 10 %
    clause: "2.1.1"
  hole_diameter:
    description: Diameter of the largest hole
    kind: scope
    when: count(holes) > 0
    require: max(hole.d for hole in holes) <= 50 mm
    clause: "2.1.1"
  hole_edge:
    description: Distance of holes from the edge
    kind: scope
    when: count(holes) > 0
    require: hole_edge_distance >= 0.3 * a
    clause: "2.1.1"
  hole_spacing:
    description: Distance between holes, in diameters
    kind: scope
    when: count(holes) > 1
    require: >-
      min(sqrt((one.x - other.x)^2 + (one.y - other.y)^2) / max(one.d, other.d)
      for one, other in pairs(holes)) >= 2
    clause: "2.1.1"
  no_uplift:
    description: The load presses on the bearing
    kind: scope
    require: F_d >= 0 kN
    advice: The bearing cannot carry tension.
    clause: "3.2"
  cold:
    description: Lowest temperature
    kind: scope
    when: given(temperature_min)
    require: -25 °C <= temperature_min <= 50 °C
    clause: "1"
  heat:
    description: Highest lasting temperature
    kind: scope
    when: given(temperature_max)
    require: -25 °C <= temperature_max <= 50 °C
    clause: "1"
  short_heat:
    description: Highest short-term temperature
    kind: scope
    when: given(temperature_short_term)
    require: -25 °C <= temperature_short_term <= 70 °C
    clause: "1"
  static_load:
    description: The load is static
    kind: scope
    require: not dynamic_load
    clause: "1"
  no_permanent_shear:
    description: No lasting external shear
    kind: scope
    require: not permanent_shear
    advice: Carry the shear force by other means.
    clause: "1"

warnings:
  passes_by_sharing:
    text: >-
      The design checks are met while each rotation takes its share of the allowance. With all of it
      across one of the sides, the bearing fails. Make sure that both rotations are real, and not
      noise from the analysis.
    when: >-
      rotation_across_b != 0
      and E_d <= R_d
      and total_rotation_across_a <= max_rotation_across_a
      and total_rotation_across_b <= max_rotation_across_b
      and resultant_rotation <= rotation_ceiling
      and (abs(rotation_across_a) + allowance > max_rotation_across_a
      or abs(rotation_across_b) + allowance > max_rotation_across_b
      or resultant_in_turn > rotation_ceiling)
    clause: "3.2"
  allowance_across_a_only:
    text: >-
      The bearing hardly rotates, and the whole allowance is taken across a. A slight rotation
      across b can draw it to that side, where the bearing would fail. Make sure that there is none.
    when: >-
      rotation_across_b == 0 and abs(rotation_across_a) < slight_rotation
      and allowance_shared == "in_proportion"
      and E_d <= R_d
      and total_rotation_across_a <= max_rotation_across_a
      and allowance + trace_rotation > max_rotation_across_b
    clause: "3.2"
  unevenness_halved:
    text: >-
      The unevenness is halved. That holds only where the adjoining members are of steel or in-situ
      concrete, with the concrete cast onto the bearing. For a precast member, even on an in-situ
      wall, set contact to precast_concrete.
    when: contact in ["in_situ_concrete", "steel"] and not given(rotation_allowance)
    clause: "3.2"

obligations:
  copies:
    text: >-
      Give the user and the installer a complete copy of the approval, and keep one on site. Where
      the translation differs, the German text governs.
    clause: General provisions 4 and 5
  temperatures:
    text: >-
      Confirm that the bearing stays between -25 and 50 °C, apart from recurring spells of under
      8 hours at up to 70 °C.
    when: not (given(temperature_min) and given(temperature_max) and given(temperature_short_term))
    clause: "1"
  tolerances:
    text: Keep length and width to class L3, and thickness to class M4, of DIN ISO 3302-1:2018.
    clause: "2.1.1"
  drilling:
    text: Make the holes round, with a round cutter.
    when: count(holes) > 0
    clause: "2.1.1"
  marking:
    text: Use only bearings that carry the Ü mark of conformity.
    clause: "2.2.2"
  one_layer:
    text: Do not stack bearings.
    clause: "3.1"
  design_situations:
    text: >-
      Verify each design situation and load case that matters at the ultimate limit state, to DIN
      EN 1990 and its National Annex.
    clause: "3.1"
  installation_plan:
    text: >-
      Where the situation calls for it, draw a plan with the size and exact place of each bearing.
    clause: "3.1"
  own_allowance:
    text: Keep on file the closer verification behind the stated rotation allowance.
    when: given(rotation_allowance)
    clause: "3.2"
  reinforcement:
    text: >-
      Design the adjoining members for Z_a and Z_b, for the concentrated load, and for the
      eccentricity and restoring moment that rotation brings.
    clause: "3.2"
  compression:
    text: Allow for the bearing's compression when working out the actions on the structure.
    clause: "3.2"
  edge_contact:
    text: >-
      Show that the members do not touch at their edges when the greatest compression meets the
      greatest rotation.
    clause: "3.2"
  position:
    text: Show that the bearing stays in place.
    clause: "3.2"
  bulging:
    text: >-
      Ask the manufacturer beforehand how far the bearing bulges, allow for that in the edge
      distances, and leave its sides free.
    clause: "3.2"
  handling:
    text: >-
      Follow the manufacturer's instructions for transport and installation. Keep the bearing dry
      and out of the sun, and install it dry.
    clause: "3.3"
  surfaces:
    text: >-
      Install on smooth, level, deburred surfaces without voids, on a mortar bed if the height
      needs it. Clear them of dirt, snow, ice, grease, release agent and standing water. Check
      that neither the members nor the surroundings can harm the rubber, and shield both bearing
      and members from damage.
    clause: "3.3"
  declaration:
    text: >-
      Obtain the declaration of conformity from the installing firm, under sections 16a(5) and
      21(2) of the Model Building Code.
    clause: "3.3"
  maintenance:
    text: Install the bearing so that it needs no maintenance.
    clause: "4"

readings:
  ceiling_per_mille:
    printed: The cap on the rotation appears as 40 %.
    applied: Rotations are capped at 40 ‰.
    why: The allowances are in ‰, and a cap of 40 % could never take effect.
    affects: [rotation_ceiling]
    clause: "3.2"
  hole_diameters:
    printed: The shape factor with holes calls d_i a radius.
    applied: In the shape factor, d_i is the diameter of a hole.
    why: Only then are π·d²/4 and π·d the hole's area and perimeter.
    affects: [S]
    when: count(holes) > 0
    clause: "3.2"
  more_holes:
    printed: The shape factor is written for two holes, though four are allowed.
    applied: The shape factor counts every hole, from one to four.
    why: Each hole takes away area and adds a free surface in the same way.
    affects: [S]
    when: count(holes) in [1, 3, 4]
    clause: "3.2"
  hole_distances:
    printed: >-
      The edge distance of 0.3·a is measured from no stated point, and the spacing of 2·D names
      one diameter for two holes.
    applied: >-
      Edge distance counts from the rim of a hole. Spacing counts between axes, with the larger
      diameter of the pair.
    why: The rim and the larger diameter are the safe side.
    affects: [hole_edge, hole_spacing]
    clause: "2.1.1"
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
      Sharing is what is printed, no other ratio is named, and the unevenness is stated for side a.
      But an imperfection may lie in any direction, and a trace of rotation moves the shares.
    clause: "3.2"
  resultant_of_acting:
    printed: The limit on the resultant is written with the two permissible angles.
    applied: The limit on the resultant applies to the acting rotations.
    why: No small bearing could meet it with the permissible angles, even unrotated.
    affects: [rotation_resultant]
    clause: "3.2"
  strips:
    printed: Table 1 covers strips, but they have no shape factor or rotation limit of their own.
    applied: A strip is verified as a rectangle of its real length.
    why: Section 1 makes every bearing rectangular, whether point or strip.
    affects: [S]
    when: shape == "strip"
    clause: "3.2"

accepted:
  shares_jump_at_rest:
    findings: [cliff]
    rules: [total_rotation_across_a, total_rotation_across_b]
    inputs: [rotation_across_a, rotation_across_b]
    reason: >-
      The allowance is added in proportion to the rotations, however small they are. Near rest, a
      trace of either moves it from one side to the other.
    warnings: [passes_by_sharing, allowance_across_a_only]
    clause: "3.2"
  rotation_draws_allowance:
    findings: [direction]
    rules: [total_rotation_across_a, total_rotation_across_b]
    inputs: [rotation_across_a, rotation_across_b]
    reason: >-
      The allowance is added in proportion, so more rotation across one side takes some of it off
      the other.
    warnings: [passes_by_sharing]
    clause: "3.2"
  one_rotation_assumed:
    findings: [default]
    inputs: [rotation_across_b]
    reason: >-
      The approval treats rotation about one axis first, and two as a further case. A case that
      states no second rotation is taken to have none, and its result lists that assumption.
    clause: "3.2"
  trace_rotation_is_ours:
    findings: [unprinted]
    rules: [trace_rotation]
    figures: [0.1 ‰]
    reason: This threshold is ours. It only raises a warning.
    clause: "3.2"
  slight_rotation_is_ours:
    findings: [unprinted]
    rules: [slight_rotation]
    figures: [1 ‰]
    reason: This threshold is ours. It only raises a warning.
    clause: "3.2"

drawings:
  rectangle:
    along_x: a
    along_y: b
    holes: {list: holes, diameter: d, x: x, y: y}

no_design_content:
  - {clause: General provisions 1 to 3 and 6 to 8, about: Legal effect and revocation.}
  - {clause: "2.1.2", about: Materials and their certificates.}
  - {clause: "2.2.1", about: Manufacture.}
  - {clause: "2.3", about: "Certification, factory control and outside surveillance."}

# The approval prints no example.
sizes:
  # The steps and the upper ends of the sides are our choice; the source prints none.
  rectangle:
    when: shape == "rectangular"
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      b: {from: 100 mm, to: 1000 mm, step: 10 mm}
      t: [10.8 mm]
    measures: [volume, height]
    own_inputs: [strain_limit, F_d, gamma_G, gamma_Q]
    clause: "2.1.1"
  # A strip is as long as the case says.
  strip:
    when: shape == "strip"
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      t: [10.8 mm]
    measures: [volume, height]
    own_inputs: [strain_limit, F_d, gamma_G, gamma_Q]
    clause: "2.1.1"

examples:
  typical:
    description: A point bearing on a precast corbel
    origin: derived
    inputs: {a: 100 mm, b: 200 mm, strain_limit: 40 %, F_d: 150 kN, rotation_across_a: 5 ‰}
    verdict: pass
    values:
      S: 3.0864
      R_d: 8.3473 N/mm²
      gamma_m_40: 1.22
      E_d: 7.500 N/mm²
      total_rotation_across_a: 21.25 ‰
      total_rotation_across_b: 0.00 ‰
      max_rotation_across_a: 25.00 ‰
      max_rotation_across_b: 12.50 ‰
      Z_a: 12.15 kN
      Z_b: 24.30 kN
  overloaded:
    origin: derived
    like: typical
    inputs: {F_d: 167 kN}
    verdict: fail
    checks: {pressure: fail, rotation_a: pass}
  greater_strain:
    origin: derived
    like: typical
    inputs: {strain_limit: 51 %, F_d: 280 kN}
    verdict: pass
    values: {S: 3.0864, R_d: 14.3989 N/mm², gamma_m_51: 1.23}
  characteristic_loads:
    origin: derived
    like: typical
    inputs: {F_d: null, G_k: 60 kN, Q_k: 40 kN}
    verdict: pass
    values: {E_d: 7.050 N/mm²}
  strain_not_stated:
    origin: derived
    like: typical
    inputs: {strain_limit: null}
    verdict: incomplete
  below_plateau_40:
    origin: derived
    like: typical
    inputs: {a: 240 mm, b: 240 mm, strain_limit: 40 %}
    values: {S: 5.5556, R_d: 22.0163 N/mm²}
  on_plateau_40:
    origin: derived
    like: typical
    inputs: {a: 241 mm, b: 241 mm, strain_limit: 40 %}
    values: {S: 5.5787, R_d: 22.0400 N/mm²}
  below_plateau_51:
    origin: derived
    like: typical
    inputs: {a: 222 mm, b: 222 mm, strain_limit: 51 %}
    values: {S: 5.1389, R_d: 31.7337 N/mm²}
  on_plateau_51:
    origin: derived
    like: typical
    inputs: {a: 223 mm, b: 223 mm, strain_limit: 51 %}
    values: {S: 5.1620, R_d: 31.7900 N/mm²}
  smallest:
    origin: derived
    like: typical
    inputs: {shape: strip, a: 50 mm, b: 100 mm, F_d: 10 kN, rotation_across_a: -17.5 ‰}
    verdict: pass
    values:
      S: 1.5432
      R_d: 2.6598 N/mm²
      total_rotation_across_a: 40.00 ‰
      max_rotation_across_a: 40.00 ‰
  smallest_51:
    origin: derived
    like: smallest
    inputs: {strain_limit: 51 %}
    verdict: pass
    values: {S: 1.5432, R_d: 4.9174 N/mm²}
  below_table_40:
    origin: derived
    like: smallest
    inputs: {a: 49.8 mm, strain_limit: 40 %}
    verdict: out_of_scope
    checks: {side_a: fail, pressure: not_checked}
  below_table_51:
    origin: derived
    like: smallest
    inputs: {a: 49.8 mm, strain_limit: 51 %}
    verdict: out_of_scope
    checks: {side_a: fail, pressure: not_checked}
  too_short:
    origin: derived
    like: smallest
    inputs: {b: 99.9 mm}
    verdict: out_of_scope
    checks: {side_b: fail}
  rotated_too_far:
    origin: derived
    like: typical
    inputs: {rotation_across_a: 8.8 ‰}
    verdict: fail
    checks: {pressure: pass, rotation_a: fail}
  on_steel:
    origin: derived
    like: typical
    inputs: {contact: steel}
    verdict: pass
    values: {total_rotation_across_a: 18.125 ‰}
    warnings: {unevenness_halved: true}
  on_in_situ_concrete:
    origin: derived
    like: typical
    inputs: {contact: in_situ_concrete}
    verdict: pass
    values: {total_rotation_across_a: 18.125 ‰}
    warnings: {unevenness_halved: true}
  two_rotations:
    origin: derived
    like: typical
    inputs: {rotation_across_a: 3 ‰, rotation_across_b: -1 ‰}
    verdict: pass
    values:
      total_rotation_across_a: 15.1875 ‰
      total_rotation_across_b: 5.0625 ‰
      resultant_rotation: 16.0090 ‰
  long_side_rotated_too_far:
    origin: derived
    like: typical
    inputs: {rotation_across_a: 1 ‰, rotation_across_b: 3 ‰}
    verdict: fail
    checks: {rotation_a: pass, rotation_b: fail, rotation_resultant: pass}
  resultant_on_limit:
    origin: derived
    like: smallest
    inputs: {rotation_across_a: 32 ‰, rotation_across_b: 24 ‰, rotation_allowance: 0 ‰}
    verdict: pass
  resultant_too_great:
    origin: derived
    like: resultant_on_limit
    inputs: {rotation_allowance: 0.1 ‰}
    verdict: fail
    checks: {rotation_a: pass, rotation_b: pass, rotation_resultant: fail}
  sides_swapped:
    origin: derived
    like: typical
    inputs: {a: 201 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  other_thickness:
    origin: derived
    like: typical
    inputs: {t: 10 mm}
    verdict: out_of_scope
    checks: {thickness: fail}
  no_load:
    origin: derived
    like: typical
    inputs: {F_d: 0 kN}
    verdict: pass
  uplift:
    origin: derived
    like: typical
    inputs: {F_d: -0.1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  four_holes:
    description: On the limits of number, edge distance and spacing
    origin: derived
    like: typical
    inputs:
      F_d: 80 kN
      holes:
        - {d: 20 mm, x: 40 mm, y: 40 mm}
        - {d: 10 mm, x: 40 mm, y: 80 mm}
        - {d: 20 mm, x: 60 mm, y: 120 mm}
        - {d: 20 mm, x: 60 mm, y: 160 mm}
    verdict: pass
    values: {S: 2.1433, R_d: 4.5733 N/mm², E_d: 4.2152 N/mm², hole_edge_distance: 30.00 mm}
  five_holes:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 10 mm, x: 50 mm, y: 40 mm}
        - {d: 10 mm, x: 50 mm, y: 70 mm}
        - {d: 10 mm, x: 50 mm, y: 100 mm}
        - {d: 10 mm, x: 50 mm, y: 130 mm}
        - {d: 10 mm, x: 50 mm, y: 160 mm}
    verdict: out_of_scope
    checks: {hole_count: fail}
  holes_too_close:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 20 mm, x: 39.9 mm, y: 40 mm}
        - {d: 10 mm, x: 39.9 mm, y: 79.9 mm}
    verdict: out_of_scope
    checks: {hole_edge: fail, hole_spacing: fail}
  holes_apart_diagonally:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 20 mm, x: 40 mm, y: 60 mm}
        - {d: 20 mm, x: 60 mm, y: 95 mm}
    checks: {hole_spacing: pass}
  holes_close_diagonally:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 20 mm, x: 40 mm, y: 60 mm}
        - {d: 20 mm, x: 60 mm, y: 94 mm}
    verdict: out_of_scope
    checks: {hole_spacing: fail}
  largest_hole:
    origin: derived
    like: typical
    inputs:
      a: 140 mm
      b: 141 mm
      rotation_across_a: 0 ‰
      F_d: 80 kN
      holes:
        - {d: 50 mm, x: 70 mm, y: 70 mm}
    verdict: pass
    values: {S: 2.2890, R_d: 5.0975 N/mm²}
  hole_too_large:
    origin: derived
    like: largest_hole
    inputs:
      holes:
        - {d: 50.2 mm, x: 70 mm, y: 70 mm}
    verdict: out_of_scope
    checks: {hole_diameter: fail, hole_area: fail}
  smallest_with_hole:
    origin: derived
    like: typical
    inputs:
      b: 100 mm
      F_d: 30 kN
      holes:
        - {d: 10 mm, x: 50 mm, y: 50 mm}
    verdict: pass
  too_small_for_holes:
    origin: derived
    like: smallest_with_hole
    inputs: {a: 99.9 mm, b: 99.9 mm}
    verdict: out_of_scope
    checks: {drilled_side_a: fail, drilled_side_b: fail}
  coldest:
    origin: derived
    like: typical
    inputs: {temperature_min: -25 °C, temperature_max: -25 °C, temperature_short_term: -25 °C}
    verdict: pass
  hottest:
    origin: derived
    like: typical
    inputs: {temperature_min: 50 °C, temperature_max: 50 °C, temperature_short_term: 70 °C}
    verdict: pass
  too_cold:
    origin: derived
    like: typical
    inputs: {temperature_min: -26 °C, temperature_max: -26 °C, temperature_short_term: -26 °C}
    verdict: out_of_scope
    checks: {cold: fail, heat: fail, short_heat: fail}
  too_hot:
    origin: derived
    like: typical
    inputs: {temperature_min: 51 °C, temperature_max: 51 °C, temperature_short_term: 71 °C}
    verdict: out_of_scope
    checks: {cold: fail, heat: fail, short_heat: fail}
  excluded_loading:
    origin: derived
    like: typical
    inputs: {dynamic_load: yes, permanent_shear: yes}
    verdict: out_of_scope
    checks: {static_load: fail, no_permanent_shear: fail}
  measures:
    origin: derived
    like: typical
    inputs: {F_d: 100 kN}
    verdict: pass
    values: {volume: 216.00 cm³, height: 10.800 mm}
  # The shape factor is printed for two holes; one, three and four need the reading.
  holes_counted_1:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 10 mm, x: 50 mm, y: 40 mm}
    listed: {more_holes: true}
  holes_counted_2:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 10 mm, x: 50 mm, y: 40 mm}
        - {d: 10 mm, x: 50 mm, y: 80 mm}
    listed: {more_holes: false}
  holes_counted_3:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 10 mm, x: 50 mm, y: 40 mm}
        - {d: 10 mm, x: 50 mm, y: 80 mm}
        - {d: 10 mm, x: 50 mm, y: 120 mm}
    listed: {more_holes: true}
  holes_counted_4:
    origin: derived
    like: typical
    inputs:
      holes:
        - {d: 10 mm, x: 50 mm, y: 40 mm}
        - {d: 10 mm, x: 50 mm, y: 80 mm}
        - {d: 10 mm, x: 50 mm, y: 120 mm}
        - {d: 10 mm, x: 50 mm, y: 160 mm}
    listed: {more_holes: true}
  # The allowance, shared and whole.
  no_rotation:
    description: The allowance alone, 13.125 ‰, is above the limit of 12.5 ‰
    origin: derived
    like: typical
    inputs: {a: 200 mm, rotation_across_a: 0 ‰}
    verdict: fail
    warnings: {passes_by_sharing: false, allowance_across_a_only: false}
  trace_of_rotation:
    origin: derived
    like: no_rotation
    inputs: {rotation_across_a: 0.01 ‰, rotation_across_b: 0.01 ‰}
    verdict: pass
    values: {total_rotation_across_a: 6.5725 ‰, total_rotation_across_b: 6.5725 ‰}
    warnings: {passes_by_sharing: true}
  trace_in_turn:
    origin: derived
    like: trace_of_rotation
    inputs: {rotation_across_b: -0.02 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {total_rotation_across_a: 13.135 ‰, total_rotation_across_b: 13.145 ‰}
    warnings: {passes_by_sharing: false}
  trace_overloaded:
    origin: derived
    like: trace_of_rotation
    inputs: {F_d: 700 kN}
    verdict: fail
    warnings: {passes_by_sharing: false}
  share_not_needed:
    description: With the whole 16.25 ‰, either side is on its limit of 25 ‰
    origin: derived
    like: typical
    inputs: {b: 100 mm, F_d: 30 kN, rotation_across_a: 8.75 ‰, rotation_across_b: 8.75 ‰}
    verdict: pass
    warnings: {passes_by_sharing: false}
  share_needed_across_a:
    origin: derived
    like: share_not_needed
    inputs: {rotation_across_a: -8.8 ‰}
    verdict: pass
    warnings: {passes_by_sharing: true}
  share_needed_across_b:
    origin: derived
    like: share_not_needed
    inputs: {rotation_across_b: -8.8 ‰}
    verdict: pass
    warnings: {passes_by_sharing: true}
  share_needed_for_resultant:
    origin: derived
    like: smallest
    inputs: {rotation_across_a: 30 ‰, rotation_across_b: 19.5 ‰, rotation_allowance: 5 ‰}
    verdict: pass
    values: {resultant_rotation: 39.395 ‰, resultant_in_turn: 40.066 ‰}
    warnings: {passes_by_sharing: true}
  resultant_in_turn:
    origin: derived
    like: share_needed_for_resultant
    inputs: {rotation_across_a: 19.5 ‰, rotation_across_b: 30 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {resultant_rotation: 40.066 ‰}
  one_rotation_in_turn:
    origin: derived
    like: typical
    inputs: {rotation_across_a: 4 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {total_rotation_across_b: 16.250 ‰}
    checks: {rotation_a: pass, rotation_b: fail}
  hardly_rotating:
    description: Across b, the allowance of 16.25 ‰ would be above the limit of 12.5 ‰
    origin: derived
    like: typical
    inputs: {rotation_across_a: -0.99 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: true, passes_by_sharing: false}
    listed: {allowance_shared: true}
  clearly_rotating:
    origin: derived
    like: typical
    inputs: {rotation_across_a: 1 ‰}
    verdict: pass
    absent: [resultant_in_turn, resultant_rotation]
    warnings: {allowance_across_a_only: false, passes_by_sharing: false, unevenness_halved: false}
  at_rest_either_way:
    origin: derived
    like: share_not_needed
    inputs: {rotation_across_a: 0 ‰, rotation_across_b: 0 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: false}
  trace_would_fit:
    description: The limit across b is 12.5 ‰
    origin: derived
    like: typical
    inputs: {rotation_across_a: 0 ‰, rotation_allowance: 12.4 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: false}
  trace_would_fail:
    origin: derived
    like: trace_would_fit
    inputs: {rotation_allowance: 12.4050 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: true}
  # The ends of the inputs' own ranges.
  above_absolute_zero:
    origin: derived
    like: typical
    inputs: {temperature_min: -273 °C, temperature_max: -273 °C, temperature_short_term: -273 °C}
    verdict: out_of_scope
  below_absolute_zero:
    origin: derived
    like: typical
    inputs: {temperature_min: -274 °C, temperature_max: -274 °C, temperature_short_term: -274 °C}
    refused: [temperature_min, temperature_max, temperature_short_term]
