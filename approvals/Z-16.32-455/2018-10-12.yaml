# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: Z-16.32-455
edition: 2018-10-12
revision: 5
title: Calenberg bi-Trapeze, unreinforced profiled elastomeric bearing

# Numbered clauses are those of part II. The library lacks the edition of 2017 that this replaces.
source:
  issuer: Deutsches Institut für Bautechnik
  title: National technical approval Z-16.32-455 of 12 October 2018, authorised translation
  kind: document
  transcription: Made by a model; not checked by an engineer.

validity:
  from: 2018-10-12
  to: 2022-02-09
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
    clause: "2.1.1"
  strain_limit:
    description: Greatest compressive strain, which selects the resistance
    symbol: ε
    unit: "%"
    one_of: [40 %, 55 %]
    more: never_harms
    clause: Table 1
  holes:
    description: Drilled holes; any hole is out of scope
    fields:
      d: {description: Diameter, unit: mm, above: 0 mm}
      x: {description: Along a from a corner, unit: mm}
      y: {description: Along b from a corner, unit: mm}
    default: []
    rare: true
    clause: "3.2"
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
    description: Cap on the rotation across each side, and on the resultant
    symbol: α_cap
    value: 40 ‰
    clause: 1 and 3.2

partial_factors:
  gamma_m_40:
    description: Material factor at 40 % strain; R_d already contains it
    symbol: γ_m,40%
    value: 1.58
    when: strain_limit == 40 %
    clause: "3.2"
  gamma_m_55:
    description: Material factor at 55 % strain; R_d already contains it
    symbol: γ_m,55%
    value: 1.30
    when: strain_limit == 55 %
    clause: "3.2"

values:
  # Resistance
  S:
    description: Shape factor of the enclosing cuboid
    symbol: S_ideal
    formula: a * b / (2 * t * (a + b))
    clause: "3.2"
  R_40:
    description: Design resistance at 40 % strain
    symbol: R_⊥,40%,d
    unit: N/mm²
    when: strain_limit == 40 %
    ranges:
      - when: S >= 1.1
        then: 0.165 N/mm²
    clause: Table 1
  R_55:
    description: Design resistance at 55 % strain
    symbol: R_⊥,55%,d
    unit: N/mm²
    when: strain_limit == 55 %
    ranges:
      - when: 1.1 <= S <= 6.0
        then: 1.095 * S^1.543
      - when: S > 6.0
        then: 17.4
    giving: N/mm²
    clause: Table 1
  R_d:
    description: Design resistance
    symbol: R_⊥,ε,d
    unit: N/mm²
    cases:
      - when: strain_limit == 40 %
        then: R_40
      - otherwise: R_55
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
  rotation_coefficient:
    description: Greatest rotation times the length of the side that tilts
    symbol: k_α
    unit: ‰·mm
    cases:
      - when: t == 10 mm
        then: 3000 ‰·mm
      - when: t == 15 mm
        then: 5000 ‰·mm
      - when: t == 20 mm
        then: 6500 ‰·mm
    clause: "3.2"
  max_rotation_across_a:
    description: Greatest rotation across a
    symbol: α_b,max
    unit: ‰
    formula: min(rotation_coefficient / a, rotation_ceiling)
    clause: "3.2"
  max_rotation_across_b:
    description: Greatest rotation across b
    symbol: α_a,max
    unit: ‰
    formula: min(rotation_coefficient / b, rotation_ceiling)
    clause: "3.2"

  # Effects
  E_d:
    description: Design pressure
    symbol: E_⊥d
    unit: N/mm²
    formula: F_d / (a * b)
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
    formula: a * b * height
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
    advice: Swap a and b, and with them the two rotations.
    clause: "2.1.1"
  thickness:
    description: One of the three approved thicknesses
    kind: scope
    require: t in [10 mm, 15 mm, 20 mm]
    clause: "2.1.1"
  side_a_thin:
    description: Least short side at a thickness of 10 or 15 mm
    kind: scope
    when: t in [10 mm, 15 mm]
    require: a >= 50 mm
    clause: "2.1.1"
  side_a_thick:
    description: Least short side at a thickness of 20 mm
    kind: scope
    when: t == 20 mm
    require: a >= 100 mm
    clause: "2.1.1"
  side_b:
    description: Least long side
    kind: scope
    require: b >= 100 mm
    clause: "2.1.1"
  no_holes:
    description: The bearing has no holes
    kind: scope
    require: count(holes) == 0
    advice: Table 1 gives no resistance for a drilled bearing.
    clause: "3.2"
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
  low_resistance:
    text: >-
      At 40 % strain Table 1 prints 0.165 N/mm² for every shape factor, far below the figures at
      55 %. It is used as printed; ask Calenberg or DIBt whether it is meant.
    when: strain_limit == 40 %
    clause: Table 1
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
  copy_on_site:
    text: Give the user and the installer a copy of the approval, and keep one where it is used.
    clause: I.4
  temperatures:
    text: >-
      Confirm that the bearing stays between -25 and 50 °C, apart from recurring spells of under
      8 hours at up to 70 °C.
    when: not (given(temperature_min) and given(temperature_max) and given(temperature_short_term))
    clause: "1"
  tolerances:
    text: >-
      Keep to DIN ISO 3302-1:1999, with class L3 (its Table 6) for length and width, and class M4
      (its Table 1) for thickness.
    clause: "2.1.1"
  marking:
    text: Check that the bearing and its delivery note carry the conformity mark (Ü-Zeichen).
    clause: "2.2.2"
  one_layer:
    text: Do not stack bearings.
    clause: "3.1"
  design_situations:
    text: >-
      Verify each design situation and load case that matters at the ultimate limit state, to
      DIN EN 1990:2010-12 and its National Annex.
    clause: 3.1 and 3.2
  installation_plan:
    text: >-
      Take the sizes from the structural design, and draw the exact position of each bearing on a
      plan where the site calls for one.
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
    text: Show that the members do not touch at their edges under compression and greatest rotation.
    clause: "3.2"
  position:
    text: Show that the bearing stays in place.
    clause: "3.2"
  bulging:
    text: >-
      Ask the manufacturer beforehand how far the bearing bulges, allow for that in the edge
      distances, and leave the sides free.
    clause: "3.2"
  storage:
    text: Store the bearings dry and out of the sun.
    clause: "3.3"
  surfaces:
    text: >-
      Install on smooth, level, deburred surfaces without voids, swept and free of snow, ice,
      grease, release agent and standing water. A suitable mortar bed may make up the height.
    clause: "3.3"
  compatibility:
    text: >-
      Check that the adjoining materials suit EPDM, and keep dirt and chemical or physical harm
      away from the bearing and the members.
    clause: "3.3"
  installation:
    text: Follow the manufacturer's instructions for transport and installation.
    clause: 2.2.1, 3.1 and 3.3
  maintenance:
    text: Install the bearing so that it needs no maintenance.
    clause: "4"

readings:
  resistance_as_printed:
    printed: Table 1 gives 0.165 N/mm² at 40 % strain, with no term in the shape factor.
    applied: The resistance at 40 % strain is 0.165 N/mm², as printed.
    why: The figure looks odd, but the approval supports no other, and it is the safe side.
    affects: [R_40]
    clause: Table 1
  strips_as_points:
    printed: The rotation limits are given for point bearings, and none for strips.
    applied: A strip has the rotation limits of a point bearing.
    why: Section 1 makes the rotation depend on size for every bearing, and no other rule is given.
    affects: [max_rotation_across_a, max_rotation_across_b]
    when: shape == "strip"
    clause: "3.2"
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
  - {clause: I, about: "Legal terms; the copy on site is an obligation above."}
  - {clause: "1, first two paragraphs", about: "Material, profile and tearing seams."}
  - {clause: "2.1.2", about: Materials and their certificates.}
  - {clause: "2.2.1", about: "Manufacture; transport is an obligation above."}
  - {clause: "2.3.1", about: Certificate of conformity.}
  - {clause: "2.3.2", about: The factory's own production control.}
  - {clause: "2.3.3", about: Outside surveillance of the factory.}

# The approval prints no example.
sizes:
  # The steps and the upper ends of the sides are our choice; the source prints none.
  rectangle:
    when: shape == "rectangular"
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      b: {from: 100 mm, to: 1000 mm, step: 10 mm}
      t: [10 mm, 15 mm, 20 mm]
    measures: [volume, height]
    own_inputs: [strain_limit, F_d, gamma_G, gamma_Q]
    clause: "2.1.1"
  # A strip is as long as the case says.
  strip:
    when: shape == "strip"
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      t: [10 mm, 15 mm, 20 mm]
    measures: [volume, height]
    own_inputs: [strain_limit, F_d, gamma_G, gamma_Q]
    clause: "2.1.1"

examples:
  beam_seat:
    description: A point bearing under a precast beam
    origin: derived
    inputs:
      a: 150 mm
      b: 200 mm
      t: 15 mm
      strain_limit: 55 %
      F_d: 140 kN
      rotation_across_a: 6 ‰
    verdict: pass
    values:
      gamma_m_55: 1.30
      S: 2.8571
      R_d: 5.5324 N/mm²
      E_d: 4.6667 N/mm²
      total_rotation_across_a: 20.167 ‰
      total_rotation_across_b: 0.0000 ‰
      max_rotation_across_a: 33.333 ‰
      max_rotation_across_b: 25.000 ‰
      Z_a: 15.750 kN
      Z_b: 21.000 kN
    warnings: {low_resistance: false}
  overloaded:
    origin: derived
    like: beam_seat
    inputs: {F_d: 167 kN}
    verdict: fail
    checks: {pressure: fail}
  low_strain:
    origin: derived
    like: beam_seat
    inputs: {strain_limit: 40 %, F_d: 4.95 kN}
    verdict: pass
    values: {R_d: 0.16500 N/mm², gamma_m_40: 1.58}
    checks: {pressure: pass}
    warnings: {low_resistance: true}
  low_strain_overloaded:
    origin: derived
    like: low_strain
    inputs: {F_d: 5 kN}
    verdict: fail
    checks: {pressure: fail}
  smallest:
    origin: derived
    like: beam_seat
    inputs: {a: 50 mm, b: 100 mm, F_d: 0.8 kN}
    verdict: pass
    values: {S: 1.1111, R_d: 1.2883 N/mm², max_rotation_across_a: 40.000 ‰}
    checks: {side_a_thin: pass, side_b: pass}
  smallest_low_strain:
    origin: derived
    like: smallest
    inputs: {strain_limit: 40 %}
    verdict: pass
    values: {R_d: 0.16500 N/mm²}
  too_narrow:
    origin: derived
    like: smallest
    inputs: {a: 49 mm}
    verdict: out_of_scope
    checks: {pressure: not_checked, side_a_thin: fail}
  too_narrow_low_strain:
    origin: derived
    like: too_narrow
    inputs: {strain_limit: 40 %}
    verdict: out_of_scope
    checks: {pressure: not_checked, side_b: pass}
  too_narrow_and_thin:
    origin: derived
    like: too_narrow
    inputs: {t: 10 mm}
    verdict: out_of_scope
    checks: {side_a_thin: fail}
  too_short:
    origin: derived
    like: smallest
    inputs: {a: 60 mm, b: 99 mm}
    verdict: out_of_scope
    checks: {side_b: fail}
  smallest_thick:
    origin: derived
    like: smallest
    inputs: {a: 100 mm, t: 20 mm}
    verdict: pass
    values: {R_d: 1.5451 N/mm²}
    checks: {side_a_thick: pass, side_order: pass}
  too_narrow_and_thick:
    origin: derived
    like: smallest_thick
    inputs: {a: 99 mm}
    verdict: out_of_scope
    checks: {side_a_thick: fail}
  thick:
    origin: derived
    like: beam_seat
    inputs: {a: 200 mm, b: 300 mm, t: 20 mm}
    verdict: pass
    values: {max_rotation_across_a: 32.500 ‰, max_rotation_across_b: 21.667 ‰}
  end_of_power_law:
    origin: derived
    like: beam_seat
    inputs: {a: 240 mm, b: 240 mm, t: 10 mm, rotation_across_a: 0 ‰, contact: steel}
    verdict: pass
    values: {S: 6.0000, R_d: 17.382 N/mm², max_rotation_across_a: 12.500 ‰}
    warnings: {unevenness_halved: true}
  plateau:
    origin: derived
    like: end_of_power_law
    inputs: {b: 250 mm}
    verdict: pass
    values: {S: 6.1224, R_d: 17.400 N/mm²}
  strip:
    origin: derived
    like: beam_seat
    inputs: {shape: strip, a: 100 mm, b: 1000 mm, contact: in_situ_concrete}
    verdict: pass
    values: {R_d: 6.0582 N/mm², total_rotation_across_a: 19.125 ‰, max_rotation_across_b: 5.0000 ‰}
    warnings: {unevenness_halved: true}
  greatest_rotation:
    origin: derived
    like: beam_seat
    inputs: {a: 125 mm, F_d: 100 kN, rotation_across_a: -25 ‰}
    verdict: pass
    values: {total_rotation_across_a: 40.000 ‰}
    checks: {rotation_a: pass}
  too_much_rotation:
    origin: derived
    like: greatest_rotation
    inputs: {rotation_across_a: 25.1 ‰}
    verdict: fail
    checks: {rotation_a: fail}
  two_rotations:
    origin: derived
    like: beam_seat
    inputs: {rotation_across_a: 6 ‰, rotation_across_b: -3 ‰}
    verdict: pass
    values: {total_rotation_across_a: 15.444 ‰, total_rotation_across_b: 7.7222 ‰}
    checks: {rotation_b: pass, rotation_resultant: pass}
  too_much_across_b:
    origin: derived
    like: beam_seat
    inputs: {rotation_across_a: 1 ‰, rotation_across_b: 13 ‰}
    verdict: fail
    checks: {rotation_a: pass, rotation_resultant: pass, rotation_b: fail}
  greatest_resultant:
    origin: derived
    like: smallest_thick
    inputs: {rotation_allowance: 7 ‰, rotation_across_a: 28 ‰, rotation_across_b: 21 ‰}
    verdict: pass
    values: {total_rotation_across_a: 32.000 ‰, total_rotation_across_b: 24.000 ‰}
    checks: {rotation_resultant: pass}
  resultant_too_great:
    origin: derived
    like: greatest_resultant
    inputs: {rotation_allowance: 7.1 ‰}
    verdict: fail
    checks: {rotation_a: pass, rotation_b: pass, rotation_resultant: fail}
  sides_swapped:
    origin: derived
    like: beam_seat
    inputs: {a: 201 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  other_thickness:
    origin: derived
    like: beam_seat
    inputs: {t: 12 mm}
    verdict: out_of_scope
    checks: {thickness: fail}
  drilled:
    origin: derived
    like: beam_seat
    inputs: {holes: [{d: 10 mm, x: 75 mm, y: 100 mm}]}
    verdict: out_of_scope
    checks: {no_holes: fail}
  coldest:
    origin: derived
    like: beam_seat
    inputs: {temperature_min: -25 °C, temperature_max: -25 °C, temperature_short_term: -25 °C}
    verdict: pass
    checks: {cold: pass, heat: pass, short_heat: pass}
  too_cold:
    origin: derived
    like: beam_seat
    inputs: {temperature_min: -26 °C, temperature_max: -26 °C, temperature_short_term: -26 °C}
    verdict: out_of_scope
    checks: {cold: fail, heat: fail, short_heat: fail}
  hottest:
    origin: derived
    like: beam_seat
    inputs: {temperature_min: 50 °C, temperature_max: 50 °C, temperature_short_term: 70 °C}
    verdict: pass
    checks: {cold: pass, heat: pass, short_heat: pass}
  too_hot:
    origin: derived
    like: beam_seat
    inputs: {temperature_min: 51 °C, temperature_max: 51 °C, temperature_short_term: 71 °C}
    verdict: out_of_scope
    checks: {cold: fail, heat: fail, short_heat: fail}
  uplift:
    origin: derived
    like: beam_seat
    inputs: {F_d: -1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  dynamic:
    origin: derived
    like: beam_seat
    inputs: {dynamic_load: yes}
    verdict: out_of_scope
    checks: {static_load: fail}
  lasting_shear:
    origin: derived
    like: beam_seat
    inputs: {permanent_shear: yes}
    verdict: out_of_scope
    checks: {no_permanent_shear: fail}
  characteristic_loads:
    description: The design load is 1.35 × 60 + 1.5 × 40 = 141 kN
    origin: derived
    like: beam_seat
    inputs: {F_d: null, G_k: 60 kN, Q_k: 40 kN}
    verdict: pass
    values: {E_d: 4.7000 N/mm²}
  measures:
    origin: derived
    like: beam_seat
    inputs: {F_d: 100 kN}
    verdict: pass
    values: {volume: 450.00 cm³, height: 15.000 mm}
  # The allowance, shared and whole.
  no_rotation:
    description: The allowance alone, 12.083 ‰, is above the limit of 10 ‰
    origin: derived
    like: beam_seat
    inputs: {a: 300 mm, b: 300 mm, t: 10 mm, F_d: 1500 kN, rotation_across_a: 0 ‰}
    verdict: fail
    warnings: {passes_by_sharing: false, allowance_across_a_only: false}
  trace_of_rotation:
    origin: derived
    like: no_rotation
    inputs: {rotation_across_a: 0.01 ‰, rotation_across_b: 0.01 ‰}
    verdict: pass
    values: {total_rotation_across_a: 6.0517 ‰, total_rotation_across_b: 6.0517 ‰}
    warnings: {passes_by_sharing: true}
  trace_in_turn:
    origin: derived
    like: trace_of_rotation
    inputs: {rotation_across_b: -0.02 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {total_rotation_across_a: 12.093 ‰, total_rotation_across_b: 12.103 ‰}
    warnings: {passes_by_sharing: false}
  trace_overloaded:
    origin: derived
    like: trace_of_rotation
    inputs: {F_d: 1570 kN}
    verdict: fail
    warnings: {passes_by_sharing: false}
  share_not_needed:
    description: With the whole 14.167 ‰, the sides are just within 33.333 and 25 ‰
    origin: derived
    like: beam_seat
    inputs: {rotation_across_a: 19.1 ‰, rotation_across_b: 10.8 ‰}
    verdict: pass
    warnings: {passes_by_sharing: false}
  share_needed_across_a:
    origin: derived
    like: share_not_needed
    inputs: {rotation_across_a: -19.2 ‰}
    verdict: pass
    warnings: {passes_by_sharing: true}
  share_needed_across_b:
    origin: derived
    like: share_not_needed
    inputs: {rotation_across_b: -10.9 ‰}
    verdict: pass
    warnings: {passes_by_sharing: true}
  share_needed_for_resultant:
    origin: derived
    like: greatest_resultant
    inputs: {rotation_across_a: 21 ‰, rotation_across_b: 28 ‰}
    verdict: pass
    values: {resultant_rotation: 40.000 ‰, resultant_in_turn: 40.817 ‰}
    warnings: {passes_by_sharing: true}
  resultant_in_turn:
    origin: derived
    like: greatest_resultant
    inputs: {rotation_across_a: -28 ‰}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {resultant_rotation: 40.817 ‰}
    checks: {rotation_a: pass, rotation_b: pass, rotation_resultant: fail}
  one_rotation_in_turn:
    origin: derived
    like: beam_seat
    inputs: {b: 400 mm}
    readings: {allowance_shared: whole_in_turn}
    verdict: fail
    values: {total_rotation_across_b: 14.167 ‰}
    checks: {rotation_a: pass, rotation_b: fail}
  hardly_rotating:
    description: Across b, the allowance of 14.167 ‰ would be above the limit of 12.5 ‰
    origin: derived
    like: beam_seat
    inputs: {b: 400 mm, rotation_across_a: -0.99 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: true, passes_by_sharing: false}
    listed: {allowance_shared: true}
  clearly_rotating:
    origin: derived
    like: hardly_rotating
    inputs: {rotation_across_a: 1 ‰}
    verdict: pass
    absent: [resultant_in_turn, resultant_rotation]
    warnings: {allowance_across_a_only: false, passes_by_sharing: false, unevenness_halved: false}
  at_rest_either_way:
    origin: derived
    like: beam_seat
    inputs: {rotation_across_a: 0 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: false}
  trace_would_fit:
    description: The limit across b is 25 ‰
    origin: derived
    like: at_rest_either_way
    inputs: {rotation_allowance: 24.9 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: false}
  trace_would_fail:
    origin: derived
    like: trace_would_fit
    inputs: {rotation_allowance: 24.9050 ‰}
    verdict: pass
    warnings: {allowance_across_a_only: true}
  # The ends of the inputs' own ranges.
  above_absolute_zero:
    origin: derived
    like: beam_seat
    inputs: {temperature_min: -273 °C, temperature_max: -273 °C, temperature_short_term: -273 °C}
    verdict: out_of_scope
  below_absolute_zero:
    origin: derived
    like: beam_seat
    inputs: {temperature_min: -274 °C, temperature_max: -274 °C, temperature_short_term: -274 °C}
    refused: [temperature_min, temperature_max, temperature_short_term]
