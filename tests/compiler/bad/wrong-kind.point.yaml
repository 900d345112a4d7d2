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
values:
  v:
    description: Value
    interpolate:
      over: a
      points:
        - [1 mm, 1]
        - [2 mm, w > 1]  # <- wrong-kind
        - [3 mm, 9]
    clause: 3
  w: {description: Plain, formula: 2, clause: 3}
