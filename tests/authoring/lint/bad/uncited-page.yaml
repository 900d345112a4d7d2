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
papers:
  - sha256: 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08
    pages:
      2: 1
      2.1: 1  # <- uncited-page
