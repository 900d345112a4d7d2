# One edition of one document. The rules below are invented: replace them with your document's.
format: 1
id: <id>
edition: first  # the document's own edition, best its date of issue
revision: 1  # raise it whenever you correct this file
title: Tie rod, an invented product

source:
  issuer: Nobody
  title: Invented rules to start from
  kind: invented  # document for the issued text, summary for a manufacturer's account of it

# Two dates like 2026-03-02, both inclusive. Either may be open, or unrecorded if you do not know.
validity:
  from: unrecorded
  to: unrecorded

# What a case states. An input is required unless it has a default or is optional.
inputs:
  d:
    description: Diameter
    unit: mm
    above: 0 mm  # what is physically possible; the document's own limits are scope checks
    clause: "2.1"  # every entry cites its place in the document
  N_Ed:
    description: Design tension
    unit: kN
    at_least: 0 kN
    clause: "3.2"

constants:
  f_d:
    description: Design strength
    value: 200 N/mm²
    clause: "3.1"

# In any order. Numbers in a formula carry their units, and 'unit' is the one to show.
values:
  N_Rd:
    description: Design resistance
    unit: kN
    formula: f_d * pi * d^2 / 4
    clause: "3.1"

checks:
  diameter:
    description: Diameters covered
    kind: scope  # may the document be used at all?
    require: 10 mm <= d <= 30 mm
    clause: "2.1"
  tension:
    description: Tension within the resistance
    kind: design  # does the product hold?
    require: N_Ed <= N_Rd
    clause: "3.2"

# What the document demands and no formula can decide. Every result lists these.
obligations:
  corrosion:
    text: Protect the rod against corrosion.
    clause: "4"

# 'clausewise test' runs these. Take the figures from the document or work them out yourself.
examples:
  holds:
    origin: derived  # printed, if the document prints it
    inputs: {d: 20 mm, N_Ed: 50 kN}
    verdict: pass
    values: {N_Rd: 62.83 kN}  # must agree to half of the last digit
  overloaded:
    origin: derived
    like: holds  # starts from that example's inputs
    inputs: {N_Ed: 63 kN}
    verdict: fail
    checks: {tension: fail}
  too_thick:
    origin: derived
    like: holds
    inputs: {d: 31 mm}
    verdict: out_of_scope
    checks: {diameter: fail}
