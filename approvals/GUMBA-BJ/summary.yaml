# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: GUMBA-BJ
edition: summary
revision: 3
title: GUMBA BJ bridge movement joint, choice of type

source:
  issuer: GUMBA GmbH
  title: Bearings for Bridges and Civil Engineering Structures, table of BJ joints
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  movement:
    description: Total movement of the joint, from fully closed to fully open
    unit: mm
    more_in_size: never_helps
    clause: BJ table

tables:
  joints:
    description: The joints and their box-outs
    keys: [joint_type]
    columns:
      joint_type: number
      movement: mm
      l: mm
      f: mm
      h: mm
      e: mm
      G: kg
      A: mm
      B: mm
      C_min: mm
      C_max: mm
      D: mm
    rows:
      - [50, 51, 1100, 270, 44, 212, 24, 370, 49, 25, 76, 25]
      - [75, 75, 1100, 410, 55, 340, 42, 610, 59, 35, 110, 30]
      - [100, 101, 1100, 580, 60, 492, 61, 780, 64, 25, 127, 35]
      - [165, 165, 1100, 710, 84, 614, 98, 910, 90, 38, 203, 40]
    clause: BJ table

values:
  joint_type:
    description: Smallest type that takes the movement
    cases:
      - when: abs(movement) <= 51 mm
        then: 50
      - when: abs(movement) <= 75 mm
        then: 75
      - when: abs(movement) <= 101 mm
        then: 100
      - when: abs(movement) <= 165 mm
        then: 165
    envelope: greatest
    clause: BJ table
  movement_capacity:
    description: Total movement that the type takes
    symbol: v_max
    unit: mm
    lookup: joints.movement
    clause: BJ table
  length:
    description: Length of a unit
    symbol: l
    unit: mm
    lookup: joints.l
    reported: true
    clause: BJ table
  width:
    description: Width of a unit
    symbol: f
    unit: mm
    lookup: joints.f
    envelope: greatest
    clause: BJ table
  thickness:
    description: Thickness of a unit
    symbol: h
    unit: mm
    lookup: joints.h
    envelope: greatest
    clause: BJ table
  bolt_centres:
    description: Distance between the bolts
    symbol: e
    unit: mm
    lookup: joints.e
    envelope: greatest
    clause: BJ table
  weight:
    description: Weight of a unit
    symbol: G
    unit: kg
    lookup: joints.G
    envelope: greatest
    clause: BJ table
  box_out_A:
    description: Dimension A of the box-out
    symbol: A
    unit: mm
    lookup: joints.A
    envelope: greatest
    clause: BJ table
  box_out_B:
    description: Dimension B of the box-out
    symbol: B
    unit: mm
    lookup: joints.B
    envelope: greatest
    clause: BJ table
  box_out_C_min:
    description: Least dimension C of the box-out
    symbol: C_min
    unit: mm
    lookup: joints.C_min
    envelope: greatest
    clause: BJ table
  box_out_C_max:
    description: Greatest dimension C of the box-out
    symbol: C_max
    unit: mm
    lookup: joints.C_max
    envelope: greatest
    clause: BJ table
  box_out_D:
    description: Dimension D of the box-out
    symbol: D
    unit: mm
    lookup: joints.D
    envelope: greatest
    clause: BJ table

checks:
  capacity:
    description: Movement within that of the chosen type
    kind: design
    require: abs(movement) <= movement_capacity
    clause: BJ table
  in_range:
    description: Movement within that of the largest type
    kind: scope
    require: abs(movement) <= 165 mm
    advice: No BJ joint takes more. Use another kind of joint.
    clause: BJ table

obligations:
  box_out:
    text: >-
      Form the box-out to GUMBA's drawing, and set the joint so that C stays between its least and
      greatest value throughout the movement.
    clause: BJ table
  not_covered:
    text: >-
      Verify traffic loads, anchorage, and any sideways or vertical movement separately. The
      brochure gives only total movement and dimensions.
    clause: BJ table

readings:
  tabulated_movement:
    printed: Types 50 and 100 are listed with a total movement of 51 and 101 mm.
    applied: The listed movement is the limit, and the number of a type is only its name.
    why: The range of C, 51 and 102 mm for these types, leaves room for the listed movement.
    affects: [joint_type]
    when: 50 mm < abs(movement) <= 51 mm or 100 mm < abs(movement) <= 101 mm
    clause: BJ table
  type_100_range:
    printed: Type 100 is listed with 101 mm of movement, while its C spans 102 mm.
    applied: Type 100 takes 101 mm.
    why: The lower figure is the safe side.
    affects: [joint_type]
    when: 101 mm < abs(movement) <= 102 mm
    clause: BJ table

accepted:
  next_type:
    findings: [cliff, direction]
    rules: [joint_type]
    reason: >-
      The table has four types. A movement just beyond one takes the next, of which it uses less.
      Both cases pass, and each result names its type.
    clause: BJ table
  table_unheaded:
    findings: [unfound]
    look_in: Bridge movement joint
    reason: The text has no heading of its own for this.
    clause: BJ table

examples:
  abutment:
    origin: derived
    inputs: {movement: 60 mm}
    verdict: pass
    values: {joint_type: 75, movement_capacity: 75 mm}
  type_50:
    origin: printed
    inputs: {movement: 51 mm}
    verdict: pass
    values: {joint_type: 50, movement_capacity: 51 mm, length: 1100 mm, width: 270 mm,
      thickness: 44 mm, bolt_centres: 212 mm, weight: 24 kg, box_out_A: 370 mm, box_out_B: 49 mm,
      box_out_C_min: 25 mm, box_out_C_max: 76 mm, box_out_D: 25 mm}
    clause: BJ table
  past_type_50:
    origin: derived
    inputs: {movement: 51.1 mm}
    values: {joint_type: 75}
  type_75:
    origin: printed
    inputs: {movement: 75 mm}
    verdict: pass
    values: {joint_type: 75, movement_capacity: 75 mm, length: 1100 mm, width: 410 mm,
      thickness: 55 mm, bolt_centres: 340 mm, weight: 42 kg, box_out_A: 610 mm, box_out_B: 59 mm,
      box_out_C_min: 35 mm, box_out_C_max: 110 mm, box_out_D: 30 mm}
    clause: BJ table
  past_type_75:
    origin: derived
    inputs: {movement: 75.1 mm}
    values: {joint_type: 100}
  type_100:
    origin: printed
    inputs: {movement: 101 mm}
    verdict: pass
    values: {joint_type: 100, movement_capacity: 101 mm, length: 1100 mm, width: 580 mm,
      thickness: 60 mm, bolt_centres: 492 mm, weight: 61 kg, box_out_A: 780 mm, box_out_B: 64 mm,
      box_out_C_min: 25 mm, box_out_C_max: 127 mm, box_out_D: 35 mm}
    clause: BJ table
  past_type_100:
    origin: derived
    inputs: {movement: 101.1 mm}
    values: {joint_type: 165}
  type_165:
    origin: printed
    inputs: {movement: 165 mm}
    verdict: pass
    values: {joint_type: 165, movement_capacity: 165 mm, length: 1100 mm, width: 710 mm,
      thickness: 84 mm, bolt_centres: 614 mm, weight: 98 kg, box_out_A: 910 mm, box_out_B: 90 mm,
      box_out_C_min: 38 mm, box_out_C_max: 203 mm, box_out_D: 40 mm}
    clause: BJ table
  past_type_165:
    origin: derived
    inputs: {movement: 165.1 mm}
    verdict: out_of_scope
    absent: [joint_type, movement_capacity]
    checks: {in_range: fail}
  # Types 50 and 100 take 1 mm more than their names, and the C of type 100 spans 127 − 25 = 102 mm.
  at_50: {origin: derived, inputs: {movement: 50 mm}, listed: {tabulated_movement: false}}
  at_51: {origin: derived, inputs: {movement: 51 mm}, listed: {tabulated_movement: true}}
  at_51_1: {origin: derived, inputs: {movement: 51.1 mm}, listed: {tabulated_movement: false}}
  at_100: {origin: derived, inputs: {movement: 100 mm}, listed: {tabulated_movement: false}}
  at_101:
    origin: derived
    inputs: {movement: 101 mm}
    listed: {tabulated_movement: true, type_100_range: false}
  at_102:
    origin: derived
    inputs: {movement: 102 mm}
    listed: {tabulated_movement: false, type_100_range: true}
  at_102_1: {origin: derived, inputs: {movement: 102.1 mm}, listed: {type_100_range: false}}
