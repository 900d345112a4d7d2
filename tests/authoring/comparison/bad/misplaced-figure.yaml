format: 1
id: H-1
edition: first
revision: 1
title: Hook
source: {issuer: Nobody, title: Hook H-1, kind: invented}
validity: {from: open, to: open}
no_design_content:
  - {clause: 3, about: Packaging}
inputs:
  t: {description: Wall, unit: mm, clause: 1}
  F: {description: Load, unit: kN, clause: 2}
checks:
  wall: {description: Wall, kind: scope, require: t >= 115 mm, clause: 1}
  load: {description: Load, kind: design, require: F <= 2.45 kN, clause: 2}
  pull: {description: Pull, kind: design, require: -F <= 2.45 kN, clause: 1}  # <- misplaced-figure
