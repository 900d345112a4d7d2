format: 1
id: METHOD
edition: first
revision: 1
title: A sound method, which unbound-input.yaml uses
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
inputs:
  a: {description: Side, unit: mm, clause: 1}
  R: {description: Resistance, unit: kN, must_bind: true, clause: 1}
checks:
  size: {description: Size, kind: scope, require: a <= 1 m, clause: 2}
