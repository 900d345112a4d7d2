# yaml-language-server: $schema=../../../schemas/approval.schema.json
format: 1
id: DEMO-7
edition: 2022-03-01
revision: 1
title: Cast-in anchor, an invented product

source:
  issuer: Nobody
  title: Approval DEMO-7, invented for the tutorial
  kind: invented

validity:
  from: 2022-03-01
  to: 2027-02-28
  clause: Title page

inputs:
  h:
    description: Embedment depth
    unit: mm
    above: 0 mm
    clause: "2"
  c:
    description: Edge distance
    unit: mm
    above: 0 mm
    clause: "2"
  N_Ed:
    description: Design tension
    unit: kN
    at_least: 0 kN
    clause: "3"

partial_factors:
  gamma_M:
    description: Partial factor on the resistance
    value: 1.5
    clause: "3"

values:
  N_Rk:
    description: Characteristic resistance
    unit: kN
    ranges:
      - when: 60 mm <= h < 100 mm
        then: 0.20 kN/mm * h
      - when: 100 mm <= h <= 160 mm
        then: 0.15 kN/mm * h + 5 kN
    clause: Table 1
  N_Rd:
    description: Design resistance
    unit: kN
    formula: N_Rk / gamma_M
    clause: "3"

checks:
  depth:
    description: Embedment depths covered
    kind: scope
    require: 60 mm <= h <= 160 mm
    clause: "2"
  edge:
    description: Least edge distance
    kind: scope
    require: c >= 1.5 * h
    clause: "2"
  tension:
    description: Tension within the resistance
    kind: design
    require: N_Ed <= N_Rd
    clause: "3"

obligations:
  compaction:
    text: Compact the concrete around the head.
    clause: "4"

no_design_content:
  - {clause: "1", about: Describes the product}

papers:
  - name: 2022-03-01.md
    sha256: 83809ddae91a2ced50b95e398998de000d69eeb16c54fd14294effd53e4e00fa

examples:
  worked_example:
    origin: printed
    clause: "5"
    inputs: {h: 120 mm, c: 200 mm, N_Ed: 14 kN}
    verdict: pass
    values: {N_Rd: 15.3 kN}
  shallowest:
    origin: derived
    inputs: {h: 60 mm, c: 90 mm, N_Ed: 8 kN}
    verdict: pass
    values: {N_Rk: 12.00 kN}
  too_shallow:
    origin: derived
    like: shallowest
    inputs: {h: 59 mm}
    verdict: out_of_scope
    checks: {depth: fail}
  too_near_the_edge:
    origin: derived
    like: shallowest
    inputs: {c: 89 mm}
    verdict: out_of_scope
    checks: {edge: fail}
  deepest_overloaded:
    origin: derived
    inputs: {h: 160 mm, c: 240 mm, N_Ed: 20 kN}
    verdict: fail
    values: {N_Rk: 29.00 kN}
    checks: {tension: fail}
  too_deep:
    origin: derived
    inputs: {h: 161 mm, c: 300 mm, N_Ed: 8 kN}
    verdict: out_of_scope
    checks: {depth: fail}
