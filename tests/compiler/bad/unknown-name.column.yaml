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
  v:
    description: Value
    unit: mm
    lookup: sizes.j  # <- unknown-name
    clause: 3
