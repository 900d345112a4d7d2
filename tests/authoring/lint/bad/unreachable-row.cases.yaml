format: 1
id: T-1
edition: first
revision: 1
title: A broken approval
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
checks:
  size: {description: Size, kind: scope, require: a <= 1 m, clause: 2}
inputs:
  a: {description: Side, unit: mm, above: 0 mm, clause: 1}
values:
  v:
    description: Value
    unit: mm
    reported: true
    clause: 3
    cases:
      - {when: a > 5 mm, then: a}
      - {when: a > 9 mm, then: 2 * a}  # <- unreachable-row
      - {otherwise: 1 mm}
