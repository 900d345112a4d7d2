format: 1
id: T-1
edition: first
revision: 1
title: A broken approval
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
inputs:
  a: {description: Side, unit: mm, clause: 1}
checks:
  size: {description: Size, kind: scope, require: a <= 1 m, clause: 2}
readings:
  r: {printed: This, why: That, applied: Other, affects: [a], clause: 3}
tables:
  sizes:
    description: Sizes
    keys: [r]
    columns: {r: text, k: mm}
    rows:
      - [one, 1]
    clause: 4
values:
  k: {description: Figure, unit: mm, lookup: sizes.k, clause: 4}  # <- unknown-name
