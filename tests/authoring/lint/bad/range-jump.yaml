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
    ranges:
      - {when: a < 5 mm, then: 2 * a}
      - {when: a >= 5 mm, then: 1.1 * a + 5 mm}  # <- range-jump
