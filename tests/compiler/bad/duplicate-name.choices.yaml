format: 1
id: T-1
edition: first
revision: 1
title: A broken approval
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
inputs:
  a: {description: Side, unit: mm, clause: 1}
  c: {description: Grade, choices: [S235, s235], clause: 1}  # <- duplicate-name
checks:
  size: {description: Size, kind: scope, require: a <= 1 m, clause: 2}
