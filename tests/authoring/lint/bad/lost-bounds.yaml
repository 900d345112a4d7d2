format: 1
id: T-1
edition: first
revision: 1
title: A broken approval
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
inputs:
  a: {description: Side, unit: mm, clause: 1}  # <- lost-bounds
checks:
  size: {description: Size, kind: scope, require: a <= 1 m, clause: 2}
uses:
  bearing: {document: Z-16.32-482, clause: 3}
