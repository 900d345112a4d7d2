# The smallest GUMBA BJ joint for a total movement, with its box-out.
approval: GUMBA-BJ
date: 2026-03-02
title: Joint at the east abutment
inputs:
  movement: 60 mm
