format: 1
id: T-1
edition: first
revision: 1
title: A broken approval
source: {issuer: Nobody, title: For tests, kind: invented}
validity: {from: open, to: open}
uses:
  one: {document: GUMBA-assembly, clause: 1}
  two: {document: ESZ-pyramid-DIN-4141-3, clause: 2}  # <- rival-default
