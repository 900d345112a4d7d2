# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: GUMBA-assembly
edition: summary
revision: 2
title: GUMBA assembly bearing, 10 mm thick

source:
  issuer: GUMBA GmbH
  title: Bearings for Bridges and Civil Engineering Structures, section 8
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  a:
    description: Short side
    unit: mm
    above: 0 mm
    more: never_harms
    clause: Section 8
  b:
    description: Long side
    unit: mm
    above: 0 mm
    more: never_harms
    clause: Section 8
  holes:
    description: Holes drilled for dowels
    fields:
      d: {description: Diameter, unit: mm, above: 0 mm, more: never_helps}
      x: {description: Along a from a corner, unit: mm}
      y: {description: Along b from a corner, unit: mm}
    default: []
    clause: Section 8
  F_k:
    description: Characteristic load, compression positive
    unit: kN
    default: load_sum
    more: never_helps
    clause: Section 8
  G_k:
    description: Characteristic permanent load, with Q_k in place of F_k
    unit: kN
    optional: true
    rare: true
    more: never_helps
    clause: Section 8
  Q_k:
    description: Characteristic variable load, with G_k in place of F_k; 0 if there is none
    unit: kN
    optional: true
    rare: true
    more: never_helps
    clause: Section 8
  v_x:
    description: Displacement along a
    unit: mm
    more_in_size: never_helps
    clause: Section 8
  v_y:
    description: Displacement along b
    unit: mm
    default: 0 mm
    more_in_size: never_helps
    clause: Section 8

constants:
  sigma_permissible:
    description: Permissible mean pressure
    symbol: σ_perm
    value: 15 N/mm²
    clause: Section 8
  v_permissible:
    description: Permissible displacement
    symbol: v_perm
    value: 5.6 mm
    clause: Section 8

values:
  load_sum:
    description: Permanent and variable load together
    symbol: F_G+Q
    unit: kN
    when: not given(F_k) and (given(G_k) or given(Q_k))
    formula: G_k + Q_k
    clause: Section 8
  A_net:
    description: Area that bears
    unit: mm²
    cases:
      - when: count(holes) > 0
        then: a * b - sum(pi * hole.d^2 / 4 for hole in holes)
      - otherwise: a * b
    clause: Section 8
  sigma_m:
    description: Mean pressure
    symbol: σ_m
    unit: N/mm²
    formula: F_k / A_net
    clause: Section 8
  F_k_max:
    description: Greatest characteristic load
    symbol: F_k,max
    unit: kN
    formula: sigma_permissible * A_net
    reported: true
    clause: Section 8
  v:
    description: Resultant displacement
    unit: mm
    formula: sqrt(v_x^2 + v_y^2)
    clause: Section 8

  # Measures by which sizes are ranked
  height:
    description: Height of the unloaded bearing
    symbol: h
    unit: mm
    formula: 10 mm
    clause: Section 8
  volume:
    description: Overall volume, with no holes taken off
    unit: cm³
    formula: a * b * height
    clause: Section 8

checks:
  pressure:
    description: Mean pressure
    kind: design
    require: sigma_m <= sigma_permissible
    clause: Section 8
  displacement:
    description: Displacement
    kind: design
    require: v <= v_permissible
    clause: Section 8

  side_order:
    description: a is the shorter side
    kind: scope
    require: a <= b
    advice: Swap a and b, and with them v_x and v_y and the holes' x and y.
    clause: Section 8
  no_uplift:
    description: The load presses on the bearing
    kind: scope
    require: F_k >= 0 kN
    advice: The bearing cannot carry tension.
    clause: Section 8
  loads_unfavourable:
    description: Neither load relieves the other
    kind: scope
    when: not given(F_k) and (given(G_k) or given(Q_k))
    require: min(G_k, Q_k) >= 0 kN
    advice: The sum would hide the greater load. Give the governing load as F_k.
    clause: Section 8
  holes_inside:
    description: Every hole lies within the bearing
    kind: scope
    when: count(holes) > 0
    require: all(min(hole.x, a - hole.x, hole.y, b - hole.y) > hole.d / 2 for hole in holes)
    clause: Section 8
  holes_apart:
    description: No two holes meet
    kind: scope
    when: count(holes) > 1
    require: >-
      all(sqrt((one.x - other.x)^2 + (one.y - other.y)^2) > (one.d + other.d) / 2
      for one, other in pairs(holes))
    clause: Section 8

obligations:
  purpose:
    text: >-
      Use the bearing only to centre a load or to even out precast faces that are not parallel.
      It has no defined structural role, and the brochure gives no rule for rotation, slip or size.
    clause: Section 8
  product:
    text: >-
      Allow for a height of 10 mm, of which 8 mm is elastomer around a single steel sheet. Material
      and manufacture are to meet DIN 4141-140.
    clause: Section 8
  dowels:
    text: >-
      Agree the size and place of the holes with GUMBA, and check that the dowels leave room for
      the displacement. The brochure sets no limits for holes.
    when: count(holes) > 0
    clause: Section 8

drawings:
  rectangle:
    along_x: a
    along_y: b
    holes: {list: holes, diameter: d, x: x, y: y}

readings:
  characteristic_load:
    printed: The pressure is called permissible, with no word on partial factors.
    applied: The limit of 15 N/mm² applies to the load without partial factors.
    why: The section refers to DIN 4141, which works with permissible stresses.
    affects: [pressure]
    clause: Section 8
  resultant_displacement:
    printed: One permissible displacement is given, without a direction.
    applied: The limit of 5.6 mm applies to the resultant of both displacements.
    why: It is 0.7 times the 8 mm of elastomer, a limit on shear strain, and this is the safe side.
    affects: [displacement]
    when: v_x != 0 and v_y != 0
    clause: Section 8
  holes_deducted:
    printed: Holes for a dowel are offered, with no word on their effect.
    applied: The mean pressure is taken on the area less the holes.
    why: A hole carries nothing, and this is the safe side.
    affects: [A_net]
    when: count(holes) > 0
    clause: Section 8

accepted:
  one_direction:
    findings: [default]
    inputs: [v_y]
    reason: The brochure gives one displacement. A case states any second.
    clause: Section 8

sizes:
  # The steps and both ends of the sides are our choice.
  rectangle:
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      b: {from: 50 mm, to: 1000 mm, step: 10 mm}
    measures: [volume, height]
    own_inputs: [F_k]
    clause: Section 8

examples:
  precast_beam:
    description: 240 kN on 100 × 200 mm
    origin: derived
    inputs: {a: 100 mm, b: 200 mm, F_k: 240 kN, v_x: 3 mm}
    verdict: pass
    values: {sigma_m: 12.000 N/mm², F_k_max: 300.00 kN, v: 3.000 mm}
    absent: [load_sum]
  on_the_limits:
    origin: derived
    inputs: {a: 100 mm, b: 100 mm, F_k: 150 kN, v_x: -5.6 mm}
    verdict: pass
  overloaded:
    origin: derived
    like: on_the_limits
    inputs: {F_k: 150.1 kN}
    verdict: fail
    checks: {pressure: fail, displacement: pass}
  diagonal_displacement:
    description: Each component would pass alone
    origin: derived
    like: precast_beam
    inputs: {v_x: 4 mm, v_y: -4 mm}
    verdict: fail
    values: {v: 5.657 mm}
    checks: {pressure: pass, displacement: fail}
  two_loads:
    origin: derived
    like: precast_beam
    inputs: {F_k: null, G_k: 200 kN, Q_k: 0 kN}
    verdict: pass
    values: {load_sum: 200.00 kN, sigma_m: 10.000 N/mm²}
  relieving_load:
    origin: derived
    like: two_loads
    inputs: {G_k: 350 kN, Q_k: -100 kN}
    verdict: out_of_scope
    values: {load_sum: 250.00 kN}
    checks: {loads_unfavourable: fail}
  uplift:
    origin: derived
    like: precast_beam
    inputs: {F_k: -1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  sides_swapped:
    origin: derived
    like: precast_beam
    inputs: {a: 201 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  two_holes:
    description: 20 000 − 2 × 314.16 mm², with the holes just clear of the edge and of each other
    origin: derived
    like: precast_beam
    inputs:
      holes: [{d: 20 mm, x: 10.1 mm, y: 50 mm}, {d: 20 mm, x: 22.2 mm, y: 66.1 mm}]
    verdict: pass
    values: {A_net: 19371.7 mm², sigma_m: 12.389 N/mm²}
  holes_touching:
    origin: derived
    like: precast_beam
    inputs:
      holes: [{d: 20 mm, x: 10 mm, y: 50 mm}, {d: 20 mm, x: 22 mm, y: 66 mm}]
    verdict: out_of_scope
    checks: {holes_inside: fail, holes_apart: fail}
  one_hole:
    origin: derived
    like: precast_beam
    inputs: {holes: [{d: 20 mm, x: 50 mm, y: 100 mm}]}
    verdict: pass
    checks: {holes_inside: pass, holes_apart: not_applicable}
  measures:
    origin: derived
    like: precast_beam
    inputs: {F_k: 200 kN}
    verdict: pass
    values: {volume: 200.00 cm³, height: 10.000 mm}
  no_plan:
    origin: derived
    like: precast_beam
    inputs: {a: 0 mm, b: -1 mm}
    refused: [a, b]
