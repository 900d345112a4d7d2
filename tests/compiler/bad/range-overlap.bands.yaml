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
  k:
    description: Factors
    across: {a: mm}
    grid:
      - [<= 20, 20 to 30]  # <- range-overlap
      - [r, number, 1, 2]
    clause: 3
