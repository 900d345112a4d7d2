format: 1
id: DEMO-7
edition: 2027-02-15
revision: 1
builds_on: 2022-03-01

source:
  issuer: Nobody
  title: Renewal of DEMO-7, invented for the tutorial
  kind: invented

validity:
  from: 2027-03-01
  to: 2032-02-29
  clause: Title page

partial_factors:
  gamma_M:
    description: Partial factor on the resistance
    value: 1.8
    clause: "3"

examples:
  worked_example:
    origin: printed
    clause: "5"
    inputs: {h: 120 mm, c: 200 mm, N_Ed: 12 kN}
    verdict: pass
    values: {N_Rd: 12.8 kN}
  shallowest_overloaded:
    origin: derived
    inputs: {h: 60 mm, c: 90 mm, N_Ed: 8 kN}
    verdict: fail
    values: {N_Rd: 6.667 kN}
