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
tables:
  sizes:
    description: Sizes
    keys: [a]
    columns: {a: mm, k: mm}
    rows:
      - [10, 1]
    clause: 4
values:
  v:  # <- conflicting-keys
    description: Value
    unit: mm
    formula: a
    lookup: sizes.k
    clause: 3
