# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: ESZ-pyramid-DIN-4141-3
edition: summary
revision: 4
title: ESZ pyramid bearing, by permissible stress to DIN 4141-3

# The sheet has no numbered sections. Its two parts, on compression and rotation, serve as clauses.
source:
  issuer: ESZ Wilfried Becker GmbH
  title: ESZ pyramid bearing, calculation example
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  shape:
    description: Shape in plan
    choices: [rectangular]
    default: rectangular
    rare: true
    clause: Compression
  a:
    description: Short side
    unit: mm
    above: 0 mm
    clause: Compression
  b:
    description: Long side
    unit: mm
    above: 0 mm
    clause: Compression
  t:
    description: Nominal thickness
    unit: mm
    above: 0 mm
    default: 10 mm
    rare: true
    clause: Compression
  F_k:
    description: Characteristic load, compression positive
    symbol: F_z,max
    unit: kN
    default: load_sum
    more: never_helps
    clause: Compression
  G_k:
    description: Characteristic permanent load, in place of F_k
    unit: kN
    optional: true
    more: never_helps
    clause: Compression
  Q_k:
    description: Characteristic variable load, with G_k; 0 if there is none
    unit: kN
    optional: true
    more: never_helps
    clause: Compression
  rotation_across_a:
    description: Rotation from the analysis that tilts side a, without imperfections
    symbol: α_a,stat
    unit: ‰
    more_in_size: never_helps
    clause: Rotation
  rotation_across_b:
    description: Rotation from the analysis that tilts side b, without imperfections
    symbol: α_b,stat
    unit: ‰
    default: 0 ‰
    more_in_size: never_helps
    clause: Rotation

constants:
  t_b:
    description: Thickness under load, with the profile pressed flat
    value: 7 mm
    clause: Compression
  obliqueness:
    description: The part of the imperfection that is the same for every size
    symbol: α_obliqueness
    value: 10 ‰
    clause: Rotation
  trace_rotation:
    description: Rotation that may be noise from an analysis; our figure, for a warning
    symbol: α_trace
    value: 0.1 ‰
    clause: Rotation

functions:
  imperfection:
    description: Imperfection of a side of length c
    symbol: α_imperfection
    parameters: {c: mm}
    unit: ‰
    formula: 0.625 / c + obliqueness
    with: {c: mm, obliqueness: rad}
    giving: rad
    clause: Rotation
  permissible_rotation:
    description: Permissible rotation across a side of length c
    symbol: α_perm
    parameters: {c: mm}
    unit: ‰
    formula: 2.5 / c + 210 / c^2 - 1900 / c^3 * sigma_perm
    with: {c: mm, sigma_perm: N/mm²}
    giving: rad
    clause: Rotation

values:
  load_sum:
    description: Permanent and variable load together
    symbol: F_G+Q
    unit: kN
    when: not given(F_k) and (given(G_k) or given(Q_k))
    formula: G_k + Q_k
    clause: Compression
  S:
    description: Shape factor
    when: shape == "rectangular"
    formula: a * b / (2 * t_b * (a + b))
    clause: Compression
  sigma_m:
    description: Mean pressure
    symbol: σ_m
    unit: N/mm²
    formula: F_k / (a * b)
    clause: Compression
  sigma_perm:
    description: Permissible mean pressure
    symbol: σ_m,perm
    unit: N/mm²
    formula: min(2 N/mm² * S, 10 N/mm²)
    clause: Compression
  total_rotation_across_a:
    description: Rotation across a, with its imperfection
    symbol: α_a
    unit: ‰
    formula: abs(rotation_across_a) + imperfection(a)
    clause: Rotation
  total_rotation_across_b:
    description: Rotation across b, with its imperfection
    symbol: α_b
    unit: ‰
    cases:
      - when: rotation_across_b == 0 and side_b_verified == "when_rotating"
        then: 0 ‰
      - otherwise: abs(rotation_across_b) + imperfection(b)
    clause: Rotation
  max_rotation_across_a:
    description: Permissible rotation across a
    symbol: α_a,perm
    unit: ‰
    formula: permissible_rotation(a)
    clause: Rotation
  max_rotation_across_b:
    description: Permissible rotation across b
    symbol: α_b,perm
    unit: ‰
    formula: permissible_rotation(b)
    clause: Rotation

  # Measures by which sizes are ranked
  height:
    description: Height of the unloaded bearing
    symbol: h
    unit: mm
    formula: t
    clause: Compression
  volume:
    description: Overall volume, with no holes taken off
    unit: cm³
    formula: a * b * height
    clause: Compression

checks:
  pressure:
    description: Pressure within the permissible one
    kind: design
    require: sigma_m <= sigma_perm
    clause: Compression
  rotation_a:
    description: Rotation across a
    kind: design
    require: total_rotation_across_a <= max_rotation_across_a
    clause: Rotation
  rotation_b:
    description: Rotation across b
    kind: design
    when: rotation_across_b != 0 or side_b_verified == "always"
    require: total_rotation_across_b <= max_rotation_across_b
    clause: Rotation

  side_order:
    description: a is the shorter side
    kind: scope
    require: a <= b
    advice: Swap a and b, and with them the two rotations.
    clause: Compression
  thickness:
    description: The one thickness covered
    kind: scope
    require: t == 10 mm
    advice: For the bearing of 10.8 mm, see Z-16.32-195.
    clause: Compression
  no_uplift:
    description: The load presses on the bearing
    kind: scope
    require: F_k >= 0 kN
    advice: The bearing cannot carry tension.
    clause: Compression
  permanent_unfavourable:
    description: The permanent load presses down
    kind: scope
    when: given(G_k) and not given(F_k)
    require: G_k >= 0 kN
    advice: A relieving load must not be counted. Work out the greatest F_k yourself and give it.
    clause: Compression
  variable_unfavourable:
    description: The variable load presses down
    kind: scope
    when: given(Q_k) and not given(F_k)
    require: Q_k >= 0 kN
    advice: A relieving load must not be counted. Work out the greatest F_k yourself and give it.
    clause: Compression

warnings:
  other_method:
    text: >-
      This undated sheet works with permissible stresses. The approval Z-16.32-195 for the pyramid
      bearing uses another method, with design loads. Check which one governs.
    clause: Compression
  large_rotation:
    text: The sheet's formula has no cap, but this rotation is above the 40 ‰ of Z-16.32-195.
    when: max(total_rotation_across_a, total_rotation_across_b) > 40 ‰
    clause: Rotation
  side_b_unverified:
    text: >-
      Side b is not verified, because it does not rotate. Its imperfection alone is above its limit,
      so the least rotation across b fails the bearing. Make sure that there is none.
    when: >-
      rotation_across_b == 0 and side_b_verified == "when_rotating"
      and imperfection(b) > max_rotation_across_b
    clause: Rotation
  side_b_near_limit:
    text: >-
      Side b is not verified, because it does not rotate. Its imperfection alone all but reaches its
      limit, so a trace of rotation across b fails the bearing. Make sure that there is none.
    when: >-
      rotation_across_b == 0 and side_b_verified == "when_rotating"
      and max_rotation_across_b - trace_rotation < imperfection(b) <= max_rotation_across_b
    clause: Rotation
  small_bearing:
    text: The sheet names no least size, but this bearing is below the 50 × 100 mm of Z-16.32-195.
    when: a < 50 mm or b < 100 mm
    clause: Compression
  load_stated_twice:
    text: F_k is given, so G_k and Q_k are not used.
    when: given(F_k) and (given(G_k) or given(Q_k))
    clause: Compression

obligations:
  bearing_class:
    text: >-
      Assign the support to bearing class 1 or 2 of DIN 4141-3, and meet the other rules of that
      standard and of the approval. The sheet covers pressure and rotation only, for a bearing
      without holes.
    clause: Compression
  creep_and_shrinkage:
    text: Include at least half of the rotation from creep and shrinkage in the rotations given.
    clause: Rotation

drawings:
  rectangle:
    along_x: a
    along_y: b

readings:
  pressure_term:
    printed: >-
      The permissible rotation has three terms and then the factor perm σ_m, with no brackets.
    applied: The permissible pressure, as a number in N/mm², multiplies the last term only.
    why: That gives the example's 15.48 ‰, which is 15.488 ‰ unrounded.
    affects: [max_rotation_across_a, max_rotation_across_b]
    clause: Rotation
  misplaced_point:
    printed: The example adds its rotation up to 0.15325.
    applied: The example's total rotation across b is 0.015325.
    why: Its terms add up to that, and its last line uses it.
    affects: [total_rotation_across_b]
    when: b == 200 mm and abs(rotation_across_b) == 2.2 ‰
    clause: Rotation
  sides_alone:
    printed: Each side is verified separately when both rotate. Nothing is said of a side at rest.
    applied: Each side takes its own full imperfection, and side a is always verified.
    why: >-
      The example gives its one rotating side the whole imperfection, and a bearing with no
      rotation from the analysis still meets imperfect surfaces.
    affects: [total_rotation_across_a, total_rotation_across_b]
    clause: Rotation
  side_b_verified:
    printed: The sheet does not say whether a side at rest is verified for its imperfection.
    options:
      when_rotating: Side b is verified only when it rotates.
      always: Side b is verified for its imperfection even when it does not rotate.
    default: when_rotating
    why: >-
      The sheet asks for both sides only when both rotate, and its example verifies the rotating
      side alone. But an imperfection may lie in any direction.
    when: rotation_across_b == 0
    clause: Rotation

accepted:
  side_b_starts_to_rotate:
    findings: [cliff]
    rules: [total_rotation_across_b]
    inputs: [rotation_across_b]
    reason: >-
      The sheet gives a rotating side its whole imperfection, however little it rotates, and asks
      nothing of a side at rest.
    warnings: [side_b_unverified, side_b_near_limit]
    clause: Rotation
  one_rotation_assumed:
    findings: [default]
    inputs: [rotation_across_b]
    reason: >-
      The sheet works its example with one rotation, and two as a further case. A case that
      states no second rotation is taken to have none, and its result lists that assumption.
    clause: Rotation
  compression_heading:
    findings: [unfound]
    look_in: ESZ pyramid bearing
    reason: The sheet heads this otherwise.
    clause: Compression
  rotation_heading:
    findings: [unfound]
    look_in: Support torsion
    reason: The sheet heads this otherwise.
    clause: Rotation
  example_heading:
    findings: [unfound]
    look_in: ESZ pyramid bearing, Support torsion
    reason: The worked example runs through both parts of the sheet.
    clause: Compression and rotation
  trace_rotation_is_ours:
    findings: [unprinted]
    rules: [trace_rotation]
    figures: [0.1 ‰]
    reason: This threshold is ours. It only raises a warning.
    clause: Rotation
  sum_of_loads:
    findings: [forgotten]
    figures: [150 kN, 150000]
    reason: The worked example gives this as the sum of its two loads.
    clause: Compression
  limits_of_the_approval:
    findings: [unprinted]
    rules: [large_rotation, small_bearing]
    figures: [40 ‰, 50 mm]
    reason: These warnings quote the limits of Z-16.32-195.
    clause: Compression and rotation

sizes:
  # The steps and both ends of the sides are our choice.
  rectangle:
    vary:
      a: {from: 50 mm, to: 600 mm, step: 10 mm}
      b: {from: 100 mm, to: 1000 mm, step: 10 mm}
      t: [10 mm]
    measures: [volume, height]
    own_inputs: [F_k]
    clause: Compression

examples:
  printed:
    description: The manufacturer's example of pressure and rotation
    origin: printed
    inputs:
      a: 100 mm
      b: 200 mm
      G_k: 100 kN
      Q_k: 50 kN
      rotation_across_a: 0 ‰
      rotation_across_b: 2.2 ‰
    verdict: pass
    values:
      S: 4.76
      sigma_m: 7.5 N/mm²
      sigma_perm: 9.52 N/mm²
      total_rotation_across_b: 15.325 ‰
      max_rotation_across_b: 15.48 ‰ ± 0.01  # cut off, not rounded, from 15.488
    clause: Compression and rotation
  unrounded:
    origin: derived
    like: printed
    inputs: {rotation_across_a: -3 ‰, rotation_across_b: -2.2 ‰}
    verdict: pass
    values:
      S: 4.7619
      sigma_perm: 9.5238 N/mm²
      max_rotation_across_a: 27.9048 ‰
      max_rotation_across_b: 15.4881 ‰
      total_rotation_across_a: 19.25 ‰
      total_rotation_across_b: 15.325 ‰
    warnings: {other_method: true, small_bearing: false, load_stated_twice: false}
  overloaded:
    origin: derived
    like: printed
    inputs: {G_k: null, Q_k: null, F_k: 191 kN}
    verdict: fail
    checks: {pressure: fail, rotation_a: pass, rotation_b: pass}
  short_side_rotated_too_far:
    origin: derived
    like: printed
    inputs: {rotation_across_a: 11.7 ‰}
    verdict: fail
    checks: {pressure: pass, rotation_a: fail, rotation_b: pass}
  long_side_rotated_too_far:
    origin: derived
    like: printed
    inputs: {rotation_across_b: 2.4 ‰}
    verdict: fail
    checks: {pressure: pass, rotation_a: pass, rotation_b: fail}
  capped:
    origin: derived
    like: printed
    inputs: {a: 150 mm, b: 400 mm, G_k: 550 kN, rotation_across_b: 0 ‰}
    verdict: pass
    values:
      S: 7.7922
      sigma_perm: 10.0000 N/mm²
      max_rotation_across_a: 20.3704 ‰
      max_rotation_across_b: 7.2656 ‰
      sigma_m: 10.000 N/mm²
      total_rotation_across_b: 0.00 ‰
    checks: {rotation_b: not_applicable}
  unloaded:
    origin: derived
    like: printed
    inputs: {a: 50 mm, b: 100 mm, G_k: 0 kN, Q_k: 0 kN}
    verdict: pass
    warnings: {small_bearing: false}
  narrow:
    origin: derived
    like: unloaded
    inputs: {a: 49 mm}
    warnings: {small_bearing: true}
  short:
    origin: derived
    like: unloaded
    inputs: {b: 99 mm}
    warnings: {small_bearing: true}
  load_stated_twice:
    origin: derived
    like: printed
    inputs: {F_k: 100 kN}
    values: {sigma_m: 5.000 N/mm²}
    warnings: {load_stated_twice: true}
  variable_load_not_stated:
    origin: derived
    like: printed
    inputs: {Q_k: null}
    verdict: incomplete
  uplift:
    origin: derived
    like: printed
    inputs: {G_k: -0.1 kN, Q_k: -0.1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail, permanent_unfavourable: fail, variable_unfavourable: fail}
  sides_swapped:
    origin: derived
    like: printed
    inputs: {a: 201 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  other_thickness:
    origin: derived
    like: printed
    inputs: {t: 10.8 mm}
    verdict: out_of_scope
    checks: {thickness: fail}
  rotation_at_forty:
    description: 17.5 ‰ + 10 ‰ + 625/50 ‰
    origin: derived
    inputs: {a: 50 mm, b: 100 mm, F_k: 10 kN, rotation_across_a: 17.5 ‰}
    warnings: {large_rotation: false}
  rotation_above_forty:
    origin: derived
    like: rotation_at_forty
    inputs: {rotation_across_a: 17.6 ‰}
    warnings: {large_rotation: true}
  measures:
    origin: derived
    like: printed
    inputs: {Q_k: 40 kN}
    verdict: pass
    values: {volume: 200.00 cm³, height: 10.000 mm}
  # The misprinted sum is that of b = 200 mm and 2.2 ‰, whatever the load.
  misprinted_sum:
    origin: derived
    like: printed
    inputs: {Q_k: 30 kN}
    listed: {misplaced_point: true}
  other_sum: {origin: derived, like: printed, inputs: {b: 190 mm}, listed: {misplaced_point: false}}
  side_b_at_rest:
    origin: derived
    inputs: {a: 150 mm, b: 400 mm, F_k: 500 kN, rotation_across_a: 2 ‰}
    verdict: pass
    absent: [load_sum]
    warnings: {side_b_unverified: true}
    listed: {side_b_verified: true}
  trace_across_b:
    origin: derived
    like: side_b_at_rest
    inputs: {rotation_across_b: 0.001 ‰}
    verdict: fail
    values: {total_rotation_across_b: 11.5635 ‰}
    warnings: {side_b_unverified: false}
    listed: {side_b_verified: false}
  side_b_always:
    origin: derived
    like: side_b_at_rest
    inputs: {rotation_across_b: 0 ‰}
    readings: {side_b_verified: always}
    verdict: fail
    values: {total_rotation_across_b: 11.5625 ‰}
    checks: {rotation_a: pass, rotation_b: fail}
    warnings: {side_b_unverified: false}
  imperfection_within_limit:
    description: 12.593 ‰ against 12.632 ‰
    origin: derived
    like: side_b_at_rest
    inputs: {b: 241 mm, F_k: 300 kN}
    warnings: {side_b_unverified: false, side_b_near_limit: true}
  imperfection_above_limit:
    description: 12.583 ‰ against 12.576 ‰
    origin: derived
    like: imperfection_within_limit
    inputs: {b: 242 mm}
    warnings: {side_b_unverified: true, side_b_near_limit: false}
  trace_would_fail:
    description: 0.093 ‰ are left
    origin: derived
    like: imperfection_within_limit
    inputs: {b: 239.8 mm}
    warnings: {side_b_near_limit: true}
  trace_would_fit:
    description: 0.107 ‰ are left
    origin: derived
    like: imperfection_within_limit
    inputs: {b: 239.5 mm}
    warnings: {side_b_near_limit: false}
