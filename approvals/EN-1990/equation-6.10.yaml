# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: EN-1990
edition: equation-6.10
revision: 2
title: Design load from the fundamental combination

source:
  issuer: CEN
  title: EN 1990, equation 6.10. Its text was not at hand, so this is written from general knowledge
  kind: general_knowledge
  transcription: Made by a model; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  G_k:
    description: Characteristic permanent load
    unit: kN
    more: never_helps
    clause: Equation 6.10
  Q_k:
    description: Characteristic variable load, if there is just one; 0 if there is none
    unit: kN
    when: given(Q_k) or not given(variable_actions)
    more: never_helps
    clause: Equation 6.10
  variable_actions:
    description: Several variable loads, in place of Q_k
    fields:
      Q_k: {description: Characteristic load, unit: kN, more: never_helps}
      psi_0:
        description: Combination factor
        symbol: ψ_0
        at_least: 0
        at_most: 1
        more: never_helps
    optional: true
    rare: true
    clause: Equation 6.10

partial_factors:
  gamma_G:
    description: Partial factor on permanent loads
    symbol: γ_G
    value: 1.35
    overridable: true
    above: 0
    clause: Table A1.2(B)
  gamma_Q:
    description: Partial factor on variable loads
    symbol: γ_Q
    value: 1.5
    overridable: true
    above: 0
    clause: Table A1.2(B)

values:
  Q_combined:
    description: Variable loads, each leading in turn with the others accompanying
    symbol: Q_k,comb
    unit: kN
    when: given(variable_actions)
    cases:
      - when: count(variable_actions) == 0
        then: 0 kN
      # Every load counts with ψ_0, and the leading one with the rest of itself as well.
      - otherwise: >-
          sum(action.psi_0 * action.Q_k for action in variable_actions)
          + max((1 - action.psi_0) * action.Q_k for action in variable_actions)
    clause: Equation 6.10
  F_d:
    description: Design load
    unit: kN
    cases:
      - when: given(variable_actions)
        then: gamma_G * G_k + gamma_Q * Q_combined
      - otherwise: gamma_G * G_k + gamma_Q * Q_k
    envelope: greatest
    clause: Equation 6.10

checks:
  one_statement:
    description: Variable loads are stated once
    kind: scope
    when: given(variable_actions)
    require: not given(Q_k)
    advice: Move Q_k into variable_actions, with its psi_0.
    clause: Equation 6.10
  permanent_unfavourable:
    description: The permanent load presses down
    kind: scope
    require: G_k >= 0 kN
    advice: A relieving load takes other factors. Work out F_d yourself and give it.
    clause: Equation 6.10
  variable_unfavourable:
    description: The variable load presses down
    kind: scope
    when: not given(variable_actions)
    require: Q_k >= 0 kN
    advice: A relieving load takes other factors. Work out F_d yourself and give it.
    clause: Equation 6.10
  actions_unfavourable:
    description: Every variable load presses down
    kind: scope
    when: given(variable_actions)
    require: all(action.Q_k >= 0 kN for action in variable_actions)
    advice: A relieving load takes other factors. Work out F_d yourself and give it.
    clause: Equation 6.10
  factors_increase:
    description: No partial factor lessens its load
    kind: scope
    require: gamma_G >= 1 and gamma_Q >= 1
    advice: A relieving load takes other factors. Work out F_d yourself and give it.
    clause: Table A1.2(B)

warnings:
  low_partial_factor:
    text: >-
      A partial factor is below the recommended one, 1.35 on permanent and 1.5 on variable loads, so
      the design load may be too small. Confirm that the National Annex allows it here.
    when: gamma_G < 1.35 or gamma_Q < 1.5
    clause: Table A1.2(B)

obligations:
  national_annex:
    text: >-
      Confirm equation 6.10 and the partial factors against EN 1990 and its National Annex, and
      verify any accidental or seismic situation separately.
    clause: Equation 6.10

examples:
  one_variable_load:
    description: 1.35 × 100 + 1.5 × 50
    origin: derived
    inputs: {G_k: 100 kN, Q_k: 50 kN}
    verdict: pass
    values: {F_d: 210.0 kN}
    warnings: {low_partial_factor: false}
  smaller_load_leads:
    description: The second leads, 135 + 1.5 × (40 + 0.9 × 50); the first would give 240
    origin: derived
    inputs:
      G_k: 100 kN
      variable_actions:
        - {Q_k: 50 kN, psi_0: 0.9}
        - {Q_k: 40 kN, psi_0: 0.5}
    verdict: pass
    values: {F_d: 262.5 kN}
    checks: {one_statement: pass, actions_unfavourable: pass}
  no_variable_load:
    description: 1.2 × 100
    origin: derived
    inputs: {G_k: 100 kN, variable_actions: [], gamma_G: 1.2}
    values: {F_d: 120.0 kN}
  relieving_load:
    origin: derived
    inputs: {G_k: 100 kN, Q_k: -1 kN}
    verdict: out_of_scope
    checks: {variable_unfavourable: fail}
  unfactored:
    origin: derived
    inputs: {G_k: 100 kN, Q_k: 50 kN, gamma_G: 1, gamma_Q: 1}
    verdict: pass
    values: {F_d: 150.0 kN}
    warnings: {low_partial_factor: true}
  permanent_load_lessened:
    origin: derived
    like: unfactored
    inputs: {gamma_G: 0.99}
    checks: {factors_increase: fail}
  variable_load_lessened:
    origin: derived
    like: unfactored
    inputs: {gamma_Q: 0.99}
    checks: {factors_increase: fail}
  fully_combined:
    description: With ψ_0 = 1 both loads count in full, 135 + 1.5 × (50 + 40)
    origin: derived
    like: smaller_load_leads
    inputs: {variable_actions: [{Q_k: 50 kN, psi_0: 1}, {Q_k: 40 kN, psi_0: 1}]}
    values: {F_d: 270.0 kN}
  low_permanent_factor:
    origin: derived
    like: one_variable_load
    inputs: {gamma_G: 1.34}
    verdict: pass
    warnings: {low_partial_factor: true}
  low_variable_factor:
    origin: derived
    like: one_variable_load
    inputs: {gamma_Q: 1.49}
    verdict: pass
    warnings: {low_partial_factor: true}
  factors_stated:
    origin: derived
    like: one_variable_load
    inputs: {gamma_G: 1.35, gamma_Q: 1.6}
    absent: [Q_combined]
    warnings: {low_partial_factor: false}
  more_than_fully_combined:
    origin: derived
    like: smaller_load_leads
    inputs: {variable_actions: [{Q_k: 50 kN, psi_0: 1.01}]}
    refused: [variable_actions]
