# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: GUMBA-bearing-kinds
edition: summary
revision: 2
title: GUMBA bridge bearings, choice of kind and symbol

source:
  issuer: GUMBA GmbH
  title: Bearings for Bridges and Civil Engineering Structures, sections 2 to 7
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  longitudinal:
    description: How the bearing behaves along the bridge (x)
    choices: [fixed, deforming, sliding]
    clause: Section 2
  transverse:
    description: How the bearing behaves across the bridge (y)
    choices: [fixed, deforming, sliding]
    clause: Section 2
  vertical_load:
    description: Whether the bearing carries vertical load
    type: yes_no
    clause: Section 3
  uplift:
    description: Whether the bearing must hold the structure down
    type: yes_no
    default: no
    rare: true
    clause: Section 6

values:
  fixed_both_ways:
    description: Whether both directions are held
    formula: longitudinal == "fixed" and transverse == "fixed"
    clause: Section 2
  fixed_some_way:
    description: Whether at least one direction is held
    formula: longitudinal == "fixed" or transverse == "fixed"
    clause: Section 2
  slides:
    description: Whether at least one direction slides
    formula: longitudinal == "sliding" or transverse == "sliding"
    clause: Section 4
  symbol:
    description: Symbol and number to EN 1337-1
    cases:
      - when: not vertical_load and fixed_both_ways
        then: '"H 8.1"'
        clause: Section 3
      - when: not vertical_load and fixed_some_way
        then: '"H1 8.2"'
        clause: Section 3
      - when: vertical_load and fixed_both_ways
        then: '"V 1.6"'
      - when: vertical_load and not slides and fixed_some_way
        then: '"V1 1.2"'
      - when: vertical_load and not slides
        then: '"V2 1.1"'
      - when: vertical_load and longitudinal == "sliding" and transverse == "sliding"
        then: '"VG2 1.4"'
        clause: Section 4
      - when: vertical_load and fixed_some_way
        then: '"VG1 1.3"'
        clause: Section 4
      - when: vertical_load
        then: '"VGE2 1.5"'
        clause: Section 4
    clause: Section 2
  kind:
    description: Kind of bearing
    lookup: kinds.kind
    clause: Sections 2 to 4

tables:
  kinds:
    description: What each symbol stands for
    keys: [symbol]
    columns: {symbol: text, kind: text}
    rows:
      - [V2 1.1, Elastomeric bearing that deforms both ways]
      - [V1 1.2, Elastomeric bearing restrained one way]
      - [V 1.6, Elastomeric bearing restrained both ways]
      - [VG2 1.4, Deformation slip bearing that slides both ways]
      - [VG1 1.3, Deformation slip bearing that slides one way and is fixed the other]
      - [VGE2 1.5, Deformation slip bearing that slides one way and deforms the other]
      - [H 8.1, Horizontal-load bearing]
      - [H1 8.2, Guide bearing]
    clause: Sections 2 to 4

checks:
  kind_exists:
    description: The brochure has a bearing for this duty
    kind: scope
    require: defined(kind)
    clause: Sections 2 to 4
  carries_something:
    description: A bearing without vertical load holds at least one direction
    kind: scope
    when: not vertical_load
    require: fixed_some_way
    advice: With no vertical load and no fixed direction, there is no force to carry.
    clause: Section 3
  sliding_direction:
    description: A bearing that slides one way slides along the bridge
    kind: scope
    when: vertical_load and transverse == "sliding" and sliding_across == "as_printed"
    require: longitudinal == "sliding"
    advice: If GUMBA supplies it turned, choose the option turned of the reading sliding_across.
    clause: Section 4
  no_uplift:
    description: The bearing need not hold the structure down
    kind: scope
    require: not uplift
    advice: >-
      Ask GUMBA for a tensile bearing, which is made to order. It takes no downward load, so set
      a compression bearing beside it where there is any.
    clause: Section 6

obligations:
  no_design_rules:
    text: >-
      Have the bearing designed: this result names its kind and verifies no resistance. The
      brochure has no design rules for restraints, guides, or sliding, adjustable, tensile or
      launching bearings.
    clause: Sections 2 to 7
  free_expansion:
    text: Lay out the bearings so that the structure can expand freely.
    clause: Section 2
  elastomer:
    text: Verify the elastomeric bearing itself to EN 1337-3, or before 2007 to DIN 4141-14.
    when: vertical_load
    clause: Production range
  restraint:
    text: >-
      Design the restraint to DIN 4141-13, for the forces from the analysis and the room on site.
      Under large horizontal forces, a separate horizontal-load or guide bearing may cost less.
    when: vertical_load and fixed_some_way
    clause: Sections 2 and 3
  horizontal_only:
    text: >-
      Carry the vertical load on other bearings, and tell GUMBA if this one must allow vertical
      movement.
    when: not vertical_load
    clause: Section 3
  sliding_approval:
    text: >-
      Work out the sliding bearing together with the manufacturer, who must hold an approval for
      it. GUMBA's is Z-16.2-438; confirm that it is in force.
    when: vertical_load and slides
    clause: Section 4

readings:
  sliding_across:
    printed: The two kinds that slide one way are listed only as sliding along the bridge.
    options:
      as_printed: No bearing under vertical load slides only across the bridge.
      turned: VG1 and VGE2 may be turned by a right angle, to slide across the bridge.
    default: as_printed
    why: The brochure lists V1 in both positions, and these two in only one.
    when: vertical_load and transverse == "sliding" and longitudinal != "sliding"
    clause: Section 4
  guide_movement:
    printed: A guide bearing lets one axis move, with no word on how.
    applied: Without vertical load, the free direction may be given as deforming or sliding.
    why: The guide only follows the movement that the other bearings allow.
    affects: [symbol]
    when: >-
      not vertical_load and fixed_some_way
      and (longitudinal == "deforming" or transverse == "deforming")
    clause: Section 3

accepted:
  introduction_unheaded:
    findings: [unfound]
    look_in: Bearings for Bridges and Civil Engineering Structures
    reason: The text has no heading of its own for this.
    clause: Introduction

# Section 1 is in DIN-4141-14 and EN-1337-3, section 8 in GUMBA-assembly, the joints in GUMBA-BJ.
no_design_content:
  - clause: Introduction
    about: The firm, and its reach of 20 000 kN vertically and 2000 kN horizontally.
  - clause: Production range
    about: A list of products. Unreinforced bearings and machine mounts are only named.
  - {clause: Basic structures, about: "Drawings of V2, V1 and V."}
  - {clause: Proposal for a modern bearing layout, about: A drawing.}
  - clause: Section 3, last paragraph
    about: A horizontal-load bearing still holds while bearings are replaced, which saves wedges.
  - clause: Section 5
    about: Adjustable bearings, reset under load after creep or shrinkage; no figures.
  - {clause: Section 7, about: Launching bearings are left to separate documents.}
  - {clause: Bearing renewal, about: An offer to replace roller and line bearings.}
  - {clause: A selection from our diverse range, about: Advertisements and addresses.}

examples:
  fixed_across:
    origin: printed
    inputs: {longitudinal: deforming, transverse: fixed, vertical_load: yes}
    verdict: pass
    values: {symbol: V1 1.2}
  fixed_along:
    origin: printed
    inputs: {longitudinal: fixed, transverse: deforming, vertical_load: yes}
    verdict: pass
    values: {symbol: V1 1.2}
  deforming:
    origin: printed
    inputs: {longitudinal: deforming, transverse: deforming, vertical_load: yes}
    verdict: pass
    values: {symbol: V2 1.1}
  fixed:
    origin: printed
    inputs: {longitudinal: fixed, transverse: fixed, vertical_load: yes}
    verdict: pass
    values: {symbol: V 1.6}
  sliding:
    origin: printed
    inputs: {longitudinal: sliding, transverse: sliding, vertical_load: yes}
    verdict: pass
    values: {symbol: VG2 1.4}
  sliding_and_fixed:
    origin: printed
    inputs: {longitudinal: sliding, transverse: fixed, vertical_load: yes}
    verdict: pass
    values: {symbol: VG1 1.3}
  sliding_and_deforming:
    origin: printed
    inputs: {longitudinal: sliding, transverse: deforming, vertical_load: yes}
    verdict: pass
    values: {symbol: VGE2 1.5}
  horizontal_load:
    origin: printed
    inputs: {longitudinal: fixed, transverse: fixed, vertical_load: no}
    verdict: pass
    values: {symbol: H 8.1}
  guide:
    origin: printed
    inputs: {longitudinal: sliding, transverse: fixed, vertical_load: no}
    verdict: pass
    values: {symbol: H1 8.2}
  only_across:
    origin: derived
    inputs: {longitudinal: fixed, transverse: sliding, vertical_load: yes}
    verdict: out_of_scope
    checks: {sliding_direction: fail}
  turned:
    origin: derived
    like: only_across
    inputs: {}
    readings: {sliding_across: turned}
    verdict: pass
    values: {symbol: VG1 1.3}
  nothing_to_carry:
    origin: derived
    inputs: {longitudinal: sliding, transverse: sliding, vertical_load: no}
    verdict: out_of_scope
    checks: {carries_something: fail}
  held_down:
    origin: derived
    like: fixed
    inputs: {uplift: yes}
    verdict: out_of_scope
    checks: {no_uplift: fail}
