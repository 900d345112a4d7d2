format: 1
id: T-1
edition: first
revision: 1
title: A broken approval
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
checks:
  size: {description: Size, kind: scope, require: v <= 1 m, clause: 2}
inputs:
  alpha: {description: Angle, unit: °, clause: 1}
values:
  v:
    description: Value
    unit: mm
    formula: 5 mm * alpha / 90  # <- bare-figure
    clause: 3
