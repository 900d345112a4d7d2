# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: AASHTO-LRFD-14.7.5
edition: second-hand
revision: 1
title: Steel-reinforced elastomeric bearings to AASHTO LRFD, Method B

# The specification's text is not at hand. Clauses are its article numbers as public programs cite
# them, chiefly the Washington State DOT's (WSDOT/WBFL, EngTools), and a reading's `printed` says
# what those programs do.
source:
  issuer: AASHTO
  title: LRFD Bridge Design Specifications, Article 14.7.5, as WSDOT's and other programs apply it
  kind: second_hand
  transcription: Made by a model from public programs; not checked by an engineer.

validity:
  from: unrecorded
  to: unrecorded

inputs:
  L:
    description: Side across the axis of rotation, usually along the bridge
    unit: inch
    above: 0 inch
    clause: 14.7.5.1
  W:
    description: Side along the axis of rotation
    unit: inch
    above: 0 inch
    clause: 14.7.5.1
  n:
    description: Number of inner elastomer layers, without the covers
    type: integer
    at_least: 1
    clause: 14.7.5.3.3
  h_ri:
    description: Thickness of one inner layer
    unit: inch
    above: 0 inch
    clause: 14.7.5.1
  h_c:
    description: Thickness of the top cover, and of the bottom one
    unit: inch
    at_least: 0 inch
    clause: 14.7.5.1
  h_s:
    description: Thickness of one steel plate
    unit: inch
    above: 0 inch
    more: never_harms
    clause: 14.7.5.3.5
  G:
    description: Specified shear modulus
    unit: ksi
    above: 0 ksi
    clause: 14.7.5.2
  G_tolerance:
    description: Tolerance on the shear modulus, either way
    symbol: t_G
    unit: "%"
    at_least: 0 %
    below: 100 %
    default: 15 %
    rare: true
    more: never_helps
    clause: 14.7.5.2
  F_y:
    description: Yield strength of the plates
    unit: ksi
    above: 0 ksi
    more: never_harms
    clause: 14.7.5.3.5
  P_st:
    description: Static service load, compression positive
    unit: kip
    more: never_helps
    clause: 14.7.5.3.3
  P_cy:
    description: Cyclic service load, from traffic, compression positive
    unit: kip
    more: never_helps
    clause: 14.7.5.3.3
  theta_st:
    description: Static service rotation, with the allowance of 0.005 rad already in it
    symbol: θ_st
    unit: rad
    more_in_size: never_helps
    clause: 14.7.5.3.3
  theta_cy:
    description: Cyclic service rotation, from traffic
    symbol: θ_cy
    unit: rad
    more_in_size: never_helps
    clause: 14.7.5.3.3
  delta_s:
    description: Greatest shear deformation in service
    symbol: Δ_s
    unit: inch
    more_in_size: never_helps
    clause: 14.7.5.3.2
  held_along_L:
    description: Whether the deck is held against sway along L
    type: yes_no
    default: no
    clause: 14.7.5.3.4
  held_along_W:
    description: Whether the deck is held against sway along W
    type: yes_no
    default: no
    clause: 14.7.5.3.4
  lift_off_restrained:
    description: Whether a restraint keeps the bearing in place when an edge lifts off
    type: yes_no
    default: no
    clause: 14.7.5.4

constants:
  K:
    description: Bulk modulus of the elastomer
    value: 450 ksi
    when: coefficients == "refined"
    clause: C14.7.5.3.3
  F_TH:
    description: Fatigue threshold of the plates
    symbol: ΔF_TH
    value: 24 ksi
    clause: 14.7.5.3.5

# The formulas in L and W serve both ways round, so they are called with the sides swapped too.
functions:
  axial_coefficient:
    description: Coefficient of the shear strain from load
    symbol: D_a
    parameters: {L: inch, W: inch}
    cases:
      - when: coefficients == "plain"
        then: 1.4
      - when: coefficients == "refined"
        then: max(d_a1, d_a2 + d_a3 * L / W)
        clause: C14.7.5.3.3
    clause: 14.7.5.3.3
  rotation_coefficient:
    description: Coefficient of the shear strain from rotation
    symbol: D_r
    parameters: {L: inch, W: inch}
    cases:
      - when: coefficients == "plain"
        then: 0.5
      - when: coefficients == "refined"
        then: min(0.5, (1.552 - 0.627 * lambda) / (2.233 + 0.156 * lambda + L / W))
        clause: C14.7.5.3.3
    clause: 14.7.5.3.3
  A:
    description: Stability term of the height
    parameters: {L: inch, W: inch}
    formula: 1.92 * (h_rt / L) / sqrt(1 + 2 * L / W)
    clause: 14.7.5.3.4
  B:
    description: Stability term of the shape factor
    parameters: {L: inch, W: inch}
    formula: 2.67 / ((S + 2) * (1 + L / (4 * W)))
    clause: 14.7.5.3.4
  stable_stress:
    description: Greatest stress at which the bearing is stable
    symbol: σ_lim
    parameters: {A: number, B: number, held: yes_no}
    unit: ksi
    cases:
      - when: held
        then: G_min * S / (A - B)
      - otherwise: G_min * S / (2 * A - B)
    clause: 14.7.5.3.4
  compression:
    description: Compressive strain
    symbol: ε
    parameters: {sigma: ksi, G: ksi}
    formula: sigma / (c * G * S^2)
    clause: C14.7.5.3.6

values:
  # Geometry and material
  S:
    description: Shape factor of an inner layer
    formula: L * W / (2 * h_ri * (L + W))
    clause: 14.7.5.1
  h_rt:
    description: Thickness of all the elastomer
    unit: inch
    formula: n * h_ri + 2 * h_c
    clause: 14.7.5.3.2
  n_rotating:
    description: Layers that share the rotation; a thick cover counts as half of one
    symbol: n_r
    formula: n + 1 if h_c >= h_ri / 2 else n
    clause: 14.7.5.3.3
  h_c_max:
    description: Greatest thickness of a cover
    symbol: h_c,max
    unit: inch
    cases:
      - when: thickest_cover == "before_2024"
        then: 0.7 * h_ri
      - when: thickest_cover == "from_2024"
        then: max(0.7 * h_ri, 0.3125 inch)
    clause: 14.7.5.1
  G_min:
    description: Lower end of the shear modulus
    unit: ksi
    formula: G * (1 - G_tolerance)
    clause: 14.7.5.2
  G_max:
    description: Upper end of the shear modulus
    unit: ksi
    formula: G * (1 + G_tolerance)
    clause: 14.7.5.2

  # Stresses
  sigma_st:
    description: Mean stress under the static load
    symbol: σ_st
    unit: ksi
    formula: P_st / (L * W)
    clause: 14.7.5.3.3
  sigma_cy:
    description: Mean stress under the cyclic load
    symbol: σ_cy
    unit: ksi
    formula: P_cy / (L * W)
    clause: 14.7.5.3.3
  sigma_s:
    description: Mean stress under the whole service load
    symbol: σ_s
    unit: ksi
    formula: sigma_st + sigma_cy
    envelope: greatest
    clause: 14.7.5.3.4

  # Shear strains
  lambda:
    description: Compressibility index
    symbol: λ
    when: coefficients == "refined"
    formula: S * sqrt(3 * G_min / K)
    clause: C14.7.5.3.3
  d_a1:
    description: First term of the refined D_a
    when: coefficients == "refined"
    formula: 1.06 + 0.210 * lambda + 0.413 * lambda^2
    clause: C14.7.5.3.3
  d_a2:
    description: Second term of the refined D_a
    when: coefficients == "refined"
    formula: 1.506 - 0.071 * lambda + 0.406 * lambda^2
    clause: C14.7.5.3.3
  d_a3:
    description: Third term of the refined D_a
    when: coefficients == "refined"
    formula: -0.315 + 0.195 * lambda - 0.047 * lambda^2
    clause: C14.7.5.3.3
  D_a:
    description: Coefficient of the shear strain from load, along L
    formula: axial_coefficient(L, W)
    clause: 14.7.5.3.3
  D_r:
    description: Coefficient of the shear strain from rotation, along L
    formula: rotation_coefficient(L, W)
    clause: 14.7.5.3.3
  gamma_a_st:
    description: Shear strain from the static load
    symbol: γ_a,st
    formula: D_a * sigma_st / (G_min * S)
    clause: 14.7.5.3.3
  gamma_a_cy:
    description: Shear strain from the cyclic load
    symbol: γ_a,cy
    formula: D_a * sigma_cy / (G_min * S)
    clause: 14.7.5.3.3
  gamma_r_st:
    description: Shear strain from the static rotation
    symbol: γ_r,st
    formula: D_r * (L / h_ri)^2 * abs(theta_st) / n_rotating
    clause: 14.7.5.3.3
  gamma_r_cy:
    description: Shear strain from the cyclic rotation
    symbol: γ_r,cy
    formula: D_r * (L / h_ri)^2 * abs(theta_cy) / n_rotating
    clause: 14.7.5.3.3
  gamma_s:
    description: Shear strain from the shear deformation
    symbol: γ_s
    formula: abs(delta_s) / h_rt
    clause: 14.7.5.3.3
  gamma_total:
    description: Total shear strain
    symbol: γ_total
    formula: (gamma_a_st + gamma_r_st + gamma_s) + 1.75 * (gamma_a_cy + gamma_r_cy)
    clause: 14.7.5.3.3
  D_a_W:
    description: Coefficient of the shear strain from load, along W
    symbol: D_a,W
    formula: axial_coefficient(W, L)
    clause: 14.7.5.3.3
  gamma_a_st_W:
    description: Shear strain from the static load, along W
    symbol: γ_a,st,W
    when: coefficients == "refined"
    formula: D_a_W * sigma_st / (G_min * S)
    clause: 14.7.5.3.3
  gamma_total_W:
    description: Total shear strain along W, with the 0.01 rad that WSDOT assumes there
    symbol: γ_total,W
    formula: >-
      D_a_W * (sigma_st + 1.75 * sigma_cy) / (G_min * S)
      + rotation_coefficient(W, L) * (W / h_ri)^2 * 0.01 rad / n_rotating
    clause: WSDOT's program

  # Stability. Where the divisor would be zero or less, the bearing is stable under any stress.
  A_L:
    description: Stability term of the height, along L
    formula: A(L, W)
    clause: 14.7.5.3.4
  B_L:
    description: Stability term of the shape factor, along L
    formula: B(L, W)
    clause: 14.7.5.3.4
  may_buckle_L:
    description: Whether stability along L limits the stress
    formula: (A_L if held_along_L else 2 * A_L) > B_L
    clause: 14.7.5.3.4
  sigma_stable_L:
    description: Limit on the stress, for stability along L
    symbol: σ_lim,L
    unit: ksi
    when: may_buckle_L
    formula: stable_stress(A_L, B_L, held_along_L)
    clause: 14.7.5.3.4
  A_W:
    description: Stability term of the height, along W
    formula: A(W, L)
    clause: 14.7.5.3.4
  B_W:
    description: Stability term of the shape factor, along W
    formula: B(W, L)
    clause: 14.7.5.3.4
  may_buckle_W:
    description: Whether stability along W limits the stress
    formula: (A_W if held_along_W else 2 * A_W) > B_W
    clause: 14.7.5.3.4
  sigma_stable_W:
    description: Limit on the stress, for stability along W
    symbol: σ_lim,W
    unit: ksi
    when: may_buckle_W
    formula: stable_stress(A_W, B_W, held_along_W)
    clause: 14.7.5.3.4

  # Plates
  h_s_min:
    description: Thinnest plate under any load
    symbol: h_s,min
    unit: inch
    cases:
      - when: thinnest_plate == "from_2024"
        then: 0.0747 inch
      - when: thinnest_plate == "before_2024"
        then: 0.0625 inch
    clause: 14.7.5.3.5
  h_s_required:
    description: Least thickness of a plate
    symbol: h_s,req
    unit: inch
    greatest:
      service: 3 * h_ri * sigma_s / F_y
      fatigue: 2 * h_ri * sigma_cy / F_TH
      minimum: h_s_min
    clause: 14.7.5.3.5

  # Deflection
  c:
    description: Coefficient of the modulus in compression
    cases:
      - when: compression_modulus == "from_2012"
        then: 4.8
      - when: compression_modulus == "before_2012"
        then: 6
    clause: C14.7.5.3.6
  deflection_st:
    description: Initial deflection under the static load
    symbol: δ_st
    unit: inch
    formula: compression(sigma_st, G_min) * h_rt
    envelope: greatest
    clause: 14.7.5.3.6
  deflection_cy:
    description: Deflection under the cyclic load
    symbol: δ_cy
    unit: inch
    formula: compression(sigma_cy, G_min) * h_rt
    envelope: greatest
    clause: 14.7.5.3.6

  # Anchorage
  G_lift_off:
    description: Shear modulus for lift-off
    symbol: G_lift
    unit: ksi
    when: not lift_off_restrained
    formula: G_max if lift_off_modulus == "upper" else G_min
    clause: 14.7.5.2
  theta_layer:
    description: Rotation of one layer
    symbol: θ_layer
    unit: rad
    when: not lift_off_restrained
    formula: (abs(theta_st) + 1.75 * abs(theta_cy)) / n_rotating
    clause: 14.7.5.4
  theta_lift_off:
    description: Rotation of one layer beyond which a restraint is needed
    symbol: θ_lift
    unit: rad
    when: not lift_off_restrained
    formula: 3 * compression(sigma_st + 1.75 * sigma_cy, G_lift_off) / S
    clause: 14.7.5.4
  H:
    description: Restoring force
    unit: kip
    formula: G_max * L * W * gamma_s
    envelope: greatest
    clause: 14.6.3.1

checks:
  shear_deformation:
    description: Enough elastomer for the shear deformation
    kind: design
    require: h_rt >= 2 * abs(delta_s)
    clause: 14.7.5.3.2
  axial_strain:
    description: Shear strain from the static load
    kind: design
    require: gamma_a_st <= 3
    clause: 14.7.5.3.3
  axial_strain_W:
    description: Shear strain from the static load, along W
    kind: design
    when: coefficients == "refined"
    require: gamma_a_st_W <= 3
    clause: 14.7.5.3.3
  total_strain:
    description: Sum of the shear strains
    kind: design
    require: gamma_total <= 5
    clause: 14.7.5.3.3
  stability_L:
    description: Stability along L
    kind: design
    when: may_buckle_L
    require: sigma_s <= sigma_stable_L
    clause: 14.7.5.3.4
  stability_W:
    description: Stability along W
    kind: design
    when: may_buckle_W
    require: sigma_s <= sigma_stable_W
    clause: 14.7.5.3.4
  plates:
    description: Thickness of the plates
    kind: design
    require: h_s >= h_s_required
    clause: 14.7.5.3.5
  lift_off:
    description: No restraint against lift-off is needed
    kind: design
    when: not lift_off_restrained
    require: theta_layer <= theta_lift_off
    advice: Add layers, or provide a restraint and state lift_off_restrained.
    clause: 14.7.5.4

  covers:
    description: Thickest cover
    kind: scope
    require: h_c <= h_c_max
    clause: 14.7.5.1
  modulus:
    description: The specified shear modulus is within the range
    kind: scope
    require: 0.080 ksi <= G <= 0.175 ksi
    clause: 14.7.5.2
  modulus_ends:
    description: Both ends of the shear modulus are within the range
    kind: scope
    when: modulus_range == "both_ends"
    require: G_min >= 0.080 ksi and G_max <= 0.175 ksi
    advice: If your edition limits only the specified modulus, choose modulus_range = specified.
    clause: 14.7.5.2
  allowance:
    description: The static rotation is no less than its allowance
    kind: scope
    require: abs(theta_st) >= 0.005 rad
    advice: Add 0.005 rad for uncertainties to the size of the static rotation.
    clause: 14.4.2.1
  no_uplift:
    description: Both loads press on the bearing
    kind: scope
    require: P_st >= 0 kip and P_cy >= 0 kip
    advice: There is no rule for tension. Take a cyclic load that relieves the bearing off P_st.
    clause: 14.7.5.3.3
  refined_range:
    description: The refined coefficient still makes rotation a strain
    kind: scope
    when: coefficients == "refined"
    require: D_r > 0
    advice: The layers are too thin for the fitted formula.
    clause: C14.7.5.3.3

warnings:
  narrow_tolerance:
    text: The tolerance on G is below 15 %. Confirm that the specification allows that.
    when: G_tolerance < 15 %
    clause: 14.7.5.2
  thin_covers:
    text: By WSDOT's program, the edition of 2024 asks for covers of 0.25 inch or more.
    when: h_c < 0.25 inch
    clause: WSDOT's program
  passes_by_covers:
    text: >-
      The total strain or lift-off holds only because the covers count as a layer. Make sure that
      neither is made thinner than half an inner layer.
    when: >-
      n_rotating > n
      and (gamma_total <= 5 < gamma_total + (gamma_r_st + 1.75 * gamma_r_cy) / n
      or (not lift_off_restrained
      and theta_layer <= theta_lift_off < theta_layer * n_rotating / n))
    clause: 14.7.5.3.3
  strain_along_W:
    text: >-
      With the 0.01 rad about the other axis that WSDOT assumes, the total strain along W is above
      5, and its program would reject this bearing. Verify that axis with its true rotation.
    when: gamma_total_W > 5
    clause: WSDOT's program
  lighter_load_lifts:
    text: >-
      No restraint is needed under these loads, but with the same rotations one would be under a
      quarter of them. Verify the lighter combinations.
    # A quarter is our choice.
    when: not lift_off_restrained and theta_lift_off / 4 < theta_layer <= theta_lift_off
    clause: 14.7.5.4
  may_slip:
    text: >-
      The restoring force H is above a fifth of the static load, so friction may not hold the
      bearing. Secure it against slipping.
    when: H > 0.2 * P_st
    clause: 14.8.3
  large_deflection:
    text: The cyclic load deflects the bearing by more than the 0.125 inch advised at a deck joint.
    when: deflection_cy > 0.125 inch
    clause: 14.7.5.3.6

obligations:
  specification:
    text: >-
      These rules are second-hand. Hold them against the edition that governs the project, and
      meet its other demands, such as those on materials, low temperatures, tests and earthquakes.
    clause: 14.7.5
  plain_rectangle:
    text: >-
      Confirm that the bearing is a rectangle with equal inner layers and no holes. With bonded
      outer plates, verify the hydrostatic tension in the elastomer too, which is not done here.
    clause: 14.7.5.3.3
  service_values:
    text: >-
      Confirm that loads, rotations and the deformation are those of the service limit state, and
      that theta_st includes the allowance of 0.005 rad. None is added here.
    clause: 14.4.2.1
  cyclic_deformation:
    text: Count any part of the shear deformation that traffic causes 1.75 times in delta_s.
    clause: 14.7.5.3.3
  other_axis:
    text: If the bearing also rotates about its other axis, as on a skew, verify that as well.
    clause: 14.7.5.3.3
  lighter_combinations:
    text: >-
      Load helps against lift-off. Verify each lighter combination with its own rotations as well.
    when: not lift_off_restrained
    clause: 14.7.5.4
  restraint:
    text: Design the restraint that keeps the bearing in place when an edge lifts off.
    when: lift_off_restrained
    clause: 14.7.5.4
  bracing:
    text: Design what holds the deck against sway.
    when: held_along_L or held_along_W
    clause: 14.7.5.3.4
  slipping:
    text: >-
      Design the structure for the restoring force H, and show that friction under the least load,
      or an anchorage, holds it.
    clause: 14.8.3
  deflection:
    text: Confirm that the joints and the deck can take the deflections, with creep added.
    clause: 14.7.5.3.6

readings:
  coefficients:
    printed: >-
      WSDOT's program takes D_a and D_r from the commentary's fitted formulas. Others take the
      article's two figures.
    options:
      plain: D_a is 1.4 and D_r is 0.5.
      refined: D_a and D_r follow from the compressibility index and the ratio of the sides.
    default: plain
    why: The article governs, and its commentary only offers the refinement.
    clause: 14.7.5.3.3
  fitted_divisor:
    printed: WSDOT's program computes the refined D_r with 2.233, but one line of it with 2.223.
    applied: The divisor of the refined D_r starts with 2.233.
    why: That figure is in the formula that it prints, and in the one that decides its verdict.
    affects: [D_r]
    when: coefficients == "refined"
    clause: C14.7.5.3.3
  modulus_range:
    printed: >-
      From general knowledge, the range of 0.080 to 0.175 ksi is for the specified modulus. WSDOT's
      program and one other hold both ends of the tolerance to it.
    options:
      both_ends: Both ends of the shear modulus must lie within the range.
      specified: Only the specified shear modulus must lie within the range.
    default: both_ends
    why: It is the safe side. With 15 %, it leaves a specified modulus of 0.095 to 0.152 ksi.
    clause: 14.7.5.2
  lift_off_modulus:
    printed: Each check is to take the worse end of G, but the programs take the lower for lift-off.
    options:
      upper: Lift-off takes the upper end of the shear modulus.
      lower: Lift-off takes the lower end of the shear modulus, like the other checks.
    default: upper
    why: A stiffer bearing is compressed less, so its edge lifts sooner.
    clause: 14.7.5.4
  compression_modulus:
    printed: WSDOT's program takes 4.8 · G · S² from the edition of 2012, and 6 · G · S² before it.
    options:
      from_2012: The modulus in compression is 4.8 · G · S².
      before_2012: The modulus in compression is 6 · G · S².
    default: from_2012
    why: It is that of every edition since.
    clause: C14.7.5.3.6
  thinnest_plate:
    printed: WSDOT's program asks for plates of 1/16 inch, and of 0.0747 from the edition of 2024.
    options:
      from_2024: No plate is thinner than 0.0747 inch.
      before_2024: No plate is thinner than 1/16 inch.
    default: from_2024
    why: It is the later figure, and the safe side.
    clause: 14.7.5.3.5
  thickest_cover:
    printed: >-
      A cover may be 70 % of an inner layer. From the edition of 2024, WSDOT's program allows
      5/16 inch if that is more.
    options:
      before_2024: A cover is at most 70 % of an inner layer.
      from_2024: A cover is at most 70 % of an inner layer, or 5/16 inch if that is more.
    default: before_2024
    why: It is the safe side, and only one program shows the wider limit.
    clause: 14.7.5.1
  static_deformation:
    printed: WSDOT's program takes all shear deformation as static. Others ask for a cyclic part.
    applied: The shear deformation enters the total strain as static.
    why: Temperature, creep and shrinkage cause most of it. An obligation covers the rest.
    affects: [gamma_s]
    when: delta_s != 0 inch
    clause: 14.7.5.3.3
  signs:
    printed: One version of WSDOT's program adds rotations with their signs, so that they cancel.
    applied: Rotations and the shear deformation count by their size.
    why: It is the safe side, and WSDOT warns against the signed sum.
    affects: [gamma_total]
    when: theta_st < 0 rad or theta_cy < 0 rad or delta_s < 0 inch
    clause: 14.7.5.3.3

accepted:
  covers_start_to_count:
    findings: [cliff]
    rules: [n_rotating]
    reason: A cover counts as half a layer from half a layer's thickness, and not at all below it.
    warnings: [passes_by_covers]
    clause: 14.7.5.3.3
  load_holds_edge_down:
    findings: [direction]
    rules: [theta_lift_off]
    inputs: [P_st, P_cy]
    reason: The rule for lift-off sets the compression against the rotation, so load helps it.
    warnings: [lighter_load_lifts]
    clause: 14.7.5.4
  lower_modulus_holds_edge_down:
    findings: [direction]
    rules: [G_lift_off]
    inputs: [G_tolerance]
    reason: Where a case chooses the lower end of G for lift-off, a wider tolerance helps it.
    warnings: [lighter_load_lifts]
    clause: 14.7.5.4
  usual_tolerance:
    findings: [default]
    inputs: [G_tolerance]
    reason: The article's tolerance is 15 %. A case states any wider one.
    clause: 14.7.5.2

drawings:
  rectangle:
    along_x: L
    along_y: W

examples:
  typical:
    description: A bearing of 12 × 18 inch under a girder
    origin: derived
    inputs:
      L: 12 inch
      W: 18 inch
      n: 5
      h_ri: 0.5 inch
      h_c: 0.25 inch
      h_s: 0.1196 inch
      G: 0.13 ksi
      F_y: 36 ksi
      P_st: 130 kip
      P_cy: 60 kip
      theta_st: 0.008 rad
      theta_cy: 0.003 rad
      delta_s: 1 inch
    verdict: pass
    values:
      S: 7.2000
      h_rt: 3.0000 inch
      D_a: 1.4000
      D_r: 0.50000
      gamma_a_st: 1.0591
      gamma_a_cy: 0.48880
      gamma_total: 2.8838
      gamma_total_W: 2.9945
      h_s_required: 0.074700 inch
      deflection_st: 0.065666 inch
      deflection_cy: 0.030308 inch
      H: 10.764 kip
      sigma_stable_L: 2.0953 ksi
      sigma_stable_W: 7.3036 ksi
      theta_layer: 0.0022083 rad
      theta_lift_off: 0.012186 rad
    listed:
      static_deformation: true
      signs: false
      fitted_divisor: false
      lighter_combinations: true
      restraint: false
      bracing: false
  wsdot_sheet:
    description: The sheet that WSDOT prints, whose modulus, covers and rotation are out of scope
    origin: outside
    like: typical
    inputs:
      L: 11 inch
      W: 13 inch
      n: 4
      h_c: 0.5 inch
      G: 200 psi
      G_tolerance: 0 %
      P_st: 20 kip
      P_cy: 10 kip
      theta_st: 0 rad
      theta_cy: 0 rad
      delta_s: 0.4 inch
    readings: {coefficients: refined}
    verdict: out_of_scope
    values:
      S: 5.96
      gamma_s: 0.133
      gamma_a_st: 0.150
      gamma_a_cy: 0.075
      gamma_total: 0.414
      sigma_stable_L: 3298 psi
      sigma_stable_W: 5315 psi
    checks: {modulus: fail, covers: fail, allowance: fail}
  wsdot_girder:
    description: A bearing from WSDOT's unit tests, with G from 140 to 190 psi
    origin: outside
    like: typical
    inputs:
      L: 14 inch
      W: 16 inch
      n: 9
      h_s: 0.075 inch
      G: 165 psi
      G_tolerance: 15.15 %
      P_st: 216 kip
      P_cy: 51 kip
      theta_st: 0.01174 rad
      theta_cy: 0.00303 rad
      delta_s: 2.38 inch
      held_along_W: yes
    readings: {coefficients: refined, modulus_range: specified, lift_off_modulus: lower}
    checks:
      shear_deformation: pass
      axial_strain: pass
      axial_strain_W: pass
      total_strain: pass
      stability_L: pass
      stability_W: pass
      plates: pass
      lift_off: pass
    warnings: {strain_along_W: false, may_slip: false}
  wsdot_overloaded:
    description: The bearing that WSDOT's unit tests overload
    origin: outside
    like: wsdot_sheet
    inputs:
      L: 6 inch
      W: 6 inch
      n: 6
      h_ri: 0.25 inch
      h_c: 0.01 inch
      h_s: 0.0005 inch
      F_y: 2 ksi
      P_st: 200 kip
      P_cy: 100 kip
      theta_st: 0.0001 rad
      theta_cy: 0.0001 rad
      delta_s: 0.8 inch
    checks:
      shear_deformation: fail
      axial_strain: fail
      axial_strain_W: fail
      total_strain: fail
      stability_L: fail
      stability_W: fail
      plates: fail
      lift_off: pass
    warnings: {strain_along_W: true, thin_covers: true, may_slip: false}
  signs_do_not_matter:
    origin: derived
    like: typical
    inputs: {theta_st: -0.008 rad, theta_cy: -0.003 rad, delta_s: -1 inch}
    verdict: pass
    values: {gamma_total: 2.8838, theta_layer: 0.0022083 rad, H: 10.764 kip}
    listed: {signs: true}
  rotations_do_not_cancel:
    origin: derived
    like: typical
    inputs: {theta_cy: -0.003 rad, delta_s: 0 inch}
    verdict: pass
    values: {gamma_total: 2.5505, theta_layer: 0.0022083 rad}
    listed: {signs: true, static_deformation: false}
  refined:
    origin: derived
    like: typical
    inputs: {}
    readings: {coefficients: refined}
    verdict: pass
    values:
      D_a: 1.3218
      D_r: 0.48785
      gamma_total: 2.7615
      gamma_a_st_W: 0.84484
      gamma_total_W: 2.3476
    listed: {fitted_divisor: true}
  refined_strip:
    origin: derived
    like: typical
    inputs: {L: 8 inch, W: 40 inch, h_ri: 0.25 inch, h_c: 0.125 inch, n: 10}
    readings: {coefficients: refined}
    verdict: pass
    values: {D_a: 1.4834, D_r: 0.50000, gamma_total: 1.7197, gamma_total_W: 4.8238}
  refined_long_strip:
    origin: derived
    like: typical
    inputs: {L: 6 inch, W: 60 inch}
    readings: {coefficients: refined}
    verdict: fail
    values: {D_r: 0.50000}
  refined_range_just_met:
    origin: derived
    like: typical
    inputs: {h_c: 0 inch, h_ri: 0.0395 inch}
    readings: {coefficients: refined}
    verdict: fail
    values: {D_a: 4.1066}
    checks: {refined_range: pass}
  refined_range_overstepped:
    origin: derived
    like: typical
    inputs: {h_c: 0 inch, h_ri: 0.0394 inch}
    readings: {coefficients: refined}
    verdict: out_of_scope
    checks: {refined_range: fail}

  # Each limit from both sides
  shear_deformation_just_met:
    origin: derived
    like: typical
    inputs: {delta_s: 1.5 inch}
    verdict: pass
    checks: {shear_deformation: pass}
  shear_deformation_overstepped:
    origin: derived
    like: typical
    inputs: {delta_s: 1.51 inch}
    verdict: fail
    checks: {shear_deformation: fail}
  axial_strain_just_met:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, theta_st: 0.005 rad, theta_cy: 0 rad, P_st: 368 kip}
    verdict: pass
    checks: {axial_strain: pass}
  axial_strain_overstepped:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, theta_st: 0.005 rad, theta_cy: 0 rad, P_st: 369 kip}
    verdict: fail
    checks: {axial_strain: fail}
  axial_strain_W_just_met:
    origin: derived
    like: typical
    inputs:
      P_cy: 10 kip
      theta_st: 0.005 rad
      theta_cy: 0 rad
      L: 18 inch
      W: 12 inch
      P_st: 390 kip
    readings: {coefficients: refined}
    verdict: pass
    checks: {axial_strain_W: pass}
  axial_strain_W_overstepped:
    origin: derived
    like: typical
    inputs:
      P_cy: 10 kip
      theta_st: 0.005 rad
      theta_cy: 0 rad
      L: 18 inch
      W: 12 inch
      P_st: 391 kip
    readings: {coefficients: refined}
    verdict: fail
    checks: {axial_strain_W: fail}
  total_strain_just_met:
    origin: derived
    like: typical
    inputs: {theta_cy: 0.0281 rad}
    verdict: pass
    checks: {total_strain: pass}
  total_strain_overstepped:
    origin: derived
    like: typical
    inputs: {theta_cy: 0.0282 rad}
    verdict: fail
    checks: {total_strain: fail}
  stability_L_just_met:
    origin: derived
    like: typical
    inputs: {L: 8 inch, n: 7, P_cy: 20 kip, P_st: 61.7 kip}
    verdict: pass
    values: {sigma_stable_L: 0.56759 ksi}
    checks: {stability_L: pass}
  stability_L_overstepped:
    origin: derived
    like: typical
    inputs: {L: 8 inch, n: 7, P_cy: 20 kip, P_st: 61.8 kip}
    verdict: fail
    checks: {stability_L: fail}
  stability_W_just_met:
    origin: derived
    like: typical
    inputs: {L: 18 inch, W: 8 inch, n: 9, P_cy: 10 kip, theta_cy: 0 rad, P_st: 51.7 kip}
    verdict: pass
    values: {sigma_stable_W: 0.42872 ksi}
    checks: {stability_W: pass}
  stability_W_overstepped:
    origin: derived
    like: typical
    inputs: {L: 18 inch, W: 8 inch, n: 9, P_cy: 10 kip, theta_cy: 0 rad, P_st: 51.8 kip}
    verdict: fail
    checks: {stability_W: fail}
  held_along_L:
    origin: derived
    like: typical
    inputs: {L: 8 inch, n: 9, held_along_L: yes}
    verdict: fail
    values: {sigma_stable_L: 1.1040 ksi, sigma_stable_W: 2.6824 ksi}
    listed: {bracing: true}
  held_along_W:
    origin: derived
    like: typical
    inputs: {W: 8 inch, n: 9, P_st: 80 kip, P_cy: 20 kip, held_along_W: yes}
    verdict: fail
    values: {sigma_stable_L: 1.0310 ksi, sigma_stable_W: 1.1812 ksi}
    listed: {bracing: true}
  stable_when_held:
    origin: derived
    like: typical
    inputs: {n: 3, held_along_L: yes, held_along_W: yes}
    verdict: pass
    checks: {stability_L: not_applicable, stability_W: not_applicable}
  barely_stable:
    origin: derived
    like: typical
    inputs: {L: 18 inch, n: 2, h_c: 0.28 inch, delta_s: 0.5 inch, theta_cy: 0 rad}
    verdict: pass
    checks: {stability_L: not_applicable, stability_W: not_applicable}
  barely_able_to_buckle:
    origin: derived
    like: typical
    inputs: {L: 18 inch, n: 2, h_c: 0.3 inch, delta_s: 0.5 inch, theta_cy: 0 rad}
    verdict: pass
    values: {sigma_stable_L: 344.47 ksi, sigma_stable_W: 344.47 ksi}
  plates_in_service_just_met:
    origin: derived
    like: typical
    inputs: {P_st: 300 kip, P_cy: 20 kip, F_y: 25 ksi, h_s: 0.0889 inch}
    verdict: pass
    values: {h_s_required: 0.088889 inch}
    governs: {h_s_required: service}
    checks: {plates: pass}
  plates_in_service_overstepped:
    origin: derived
    like: typical
    inputs: {P_st: 300 kip, P_cy: 20 kip, F_y: 25 ksi, h_s: 0.0888 inch}
    verdict: fail
    checks: {plates: fail}
  plates_in_fatigue_just_met:
    origin: derived
    like: typical
    inputs: {P_st: 20 kip, P_cy: 420 kip, F_y: 50 ksi, h_s: 0.0811 inch}
    verdict: fail
    values: {h_s_required: 0.081019 inch}
    governs: {h_s_required: fatigue}
    checks: {plates: pass}
  plates_in_fatigue_overstepped:
    origin: derived
    like: typical
    inputs: {P_st: 20 kip, P_cy: 420 kip, F_y: 50 ksi, h_s: 0.081 inch}
    verdict: fail
    checks: {plates: fail}
  thinnest_plate_just_met:
    origin: derived
    like: typical
    inputs: {h_s: 0.0747 inch}
    verdict: pass
    values: {h_s_required: 0.074700 inch}
    governs: {h_s_required: minimum}
    checks: {plates: pass}
  thinnest_plate_overstepped:
    origin: derived
    like: typical
    inputs: {h_s: 0.0746 inch}
    verdict: fail
    checks: {plates: fail}
  thinnest_older_plate_just_met:
    origin: derived
    like: typical
    inputs: {h_s: 0.0625 inch}
    readings: {thinnest_plate: before_2024}
    verdict: pass
    values: {h_s_required: 0.062500 inch}
    governs: {h_s_required: minimum}
    checks: {plates: pass}
  thinnest_older_plate_overstepped:
    origin: derived
    like: typical
    inputs: {h_s: 0.0624 inch}
    readings: {thinnest_plate: before_2024}
    verdict: fail
    checks: {plates: fail}
  lift_off_just_met:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, delta_s: 0.2 inch, P_st: 25.1 kip}
    verdict: pass
    values: {theta_lift_off: 0.0022090 rad}
    checks: {lift_off: pass}
  lift_off_overstepped:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, delta_s: 0.2 inch, P_st: 25 kip}
    verdict: fail
    checks: {lift_off: fail}
  restrained:
    origin: derived
    like: typical
    inputs: {P_st: 15 kip, P_cy: 10 kip, delta_s: 0.2 inch, lift_off_restrained: yes}
    verdict: pass
    checks: {lift_off: not_applicable}
    listed: {restraint: true, lighter_combinations: false}
  lift_off_with_lower_modulus:
    origin: derived
    like: typical
    inputs: {P_st: 15 kip, P_cy: 10 kip, delta_s: 0.2 inch}
    readings: {lift_off_modulus: lower}
    verdict: pass
    values: {theta_lift_off: 0.0022801 rad}
  older_modulus_in_compression:
    origin: derived
    like: typical
    inputs: {}
    readings: {compression_modulus: before_2012}
    verdict: pass
    values: {theta_lift_off: 0.0097487 rad, deflection_st: 0.052533 inch}
  covers_just_met:
    origin: derived
    like: typical
    inputs: {h_c: 0.35 inch}
    verdict: pass
    checks: {covers: pass}
  covers_overstepped:
    origin: derived
    like: typical
    inputs: {h_c: 0.351 inch}
    verdict: out_of_scope
    checks: {covers: fail}
  later_thin_covers_just_met:
    origin: derived
    like: typical
    inputs: {h_ri: 0.4 inch, h_c: 0.3125 inch}
    readings: {thickest_cover: from_2024}
    verdict: pass
    checks: {covers: pass}
  later_thin_covers_overstepped:
    origin: derived
    like: typical
    inputs: {h_ri: 0.4 inch, h_c: 0.315 inch}
    readings: {thickest_cover: from_2024}
    verdict: out_of_scope
    checks: {covers: fail}
  later_thick_covers_just_met:
    origin: derived
    like: typical
    inputs: {h_c: 0.35 inch}
    readings: {thickest_cover: from_2024}
    verdict: pass
    checks: {covers: pass}
  later_thick_covers_overstepped:
    origin: derived
    like: typical
    inputs: {h_c: 0.351 inch}
    readings: {thickest_cover: from_2024}
    verdict: out_of_scope
    checks: {covers: fail}
  softest_just_met:
    origin: derived
    like: typical
    inputs: {G: 0.08 ksi}
    readings: {modulus_range: specified}
    verdict: pass
    checks: {modulus: pass}
  softest_overstepped:
    origin: derived
    like: typical
    inputs: {G: 0.0799 ksi}
    readings: {modulus_range: specified}
    verdict: out_of_scope
    checks: {modulus: fail}
  stiffest_just_met:
    origin: derived
    like: typical
    inputs: {G: 0.175 ksi}
    readings: {modulus_range: specified}
    verdict: pass
    checks: {modulus: pass}
  stiffest_overstepped:
    origin: derived
    like: typical
    inputs: {G: 0.176 ksi}
    readings: {modulus_range: specified}
    verdict: out_of_scope
    checks: {modulus: fail}
  lower_end_just_met:
    origin: derived
    like: typical
    inputs: {G: 0.0942 ksi}
    verdict: pass
    checks: {modulus_ends: pass}
  lower_end_overstepped:
    origin: derived
    like: typical
    inputs: {G: 0.0941 ksi}
    verdict: out_of_scope
    checks: {modulus_ends: fail}
  upper_end_just_met:
    origin: derived
    like: typical
    inputs: {G: 0.152 ksi}
    verdict: pass
    checks: {modulus_ends: pass}
  upper_end_overstepped:
    origin: derived
    like: typical
    inputs: {G: 0.153 ksi}
    verdict: out_of_scope
    checks: {modulus_ends: fail}
  allowance_just_met:
    origin: derived
    like: typical
    inputs: {theta_st: 0.005 rad}
    verdict: pass
    checks: {allowance: pass}
  allowance_overstepped:
    origin: derived
    like: typical
    inputs: {theta_st: 0.00499 rad}
    verdict: out_of_scope
    checks: {allowance: fail}
  no_cyclic_load:
    origin: derived
    like: typical
    inputs: {P_cy: 0 kip}
    verdict: pass
    checks: {no_uplift: pass}
  static_uplift:
    origin: derived
    like: typical
    inputs: {P_st: -1 kip}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  cyclic_uplift:
    origin: derived
    like: typical
    inputs: {P_cy: -1 kip}
    verdict: out_of_scope
    checks: {no_uplift: fail}

  # Each warning from both sides
  narrow_tolerance_not_quite:
    origin: derived
    like: typical
    inputs: {G_tolerance: 15 %}
    verdict: pass
    warnings: {narrow_tolerance: false}
  narrow_tolerance_just:
    origin: derived
    like: typical
    inputs: {G_tolerance: 14.9 %}
    verdict: pass
    warnings: {narrow_tolerance: true}
  thin_covers_not_quite:
    origin: derived
    like: typical
    inputs: {h_c: 0.25 inch}
    verdict: pass
    values: {gamma_total: 2.8838}
    warnings: {thin_covers: false}
  thin_covers_just:
    origin: derived
    like: typical
    inputs: {h_c: 0.249 inch}
    verdict: pass
    warnings: {thin_covers: true}
  strain_by_covers_not_quite:
    origin: derived
    like: typical
    inputs: {theta_cy: 0.0227 rad}
    verdict: pass
    warnings: {passes_by_covers: false}
  strain_by_covers_just:
    origin: derived
    like: typical
    inputs: {theta_cy: 0.0228 rad}
    verdict: pass
    warnings: {passes_by_covers: true}
  lift_off_by_covers_not_quite:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, delta_s: 0.2 inch, P_st: 33.7 kip}
    verdict: pass
    warnings: {passes_by_covers: false}
  lift_off_by_covers_just:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, delta_s: 0.2 inch, P_st: 33.6 kip}
    verdict: pass
    warnings: {passes_by_covers: true}
  covers_too_thin_to_count:
    origin: derived
    like: typical
    inputs: {h_c: 0.249 inch, theta_cy: 0.025 rad}
    verdict: fail
    values: {gamma_total: 5.2288}
    warnings: {passes_by_covers: false}
  covers_not_enough:
    origin: derived
    like: typical
    inputs: {theta_cy: 0.03 rad}
    verdict: fail
    warnings: {passes_by_covers: false}
  strain_along_W_not_quite:
    origin: derived
    like: typical
    inputs: {W: 35.5 inch}
    verdict: pass
    warnings: {strain_along_W: false}
  strain_along_W_just:
    origin: derived
    like: typical
    inputs: {W: 35.6 inch}
    verdict: pass
    warnings: {strain_along_W: true}
  lighter_load_lifts_not_quite:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, delta_s: 0.2 inch, P_st: 153 kip}
    verdict: pass
    warnings: {lighter_load_lifts: false}
  lighter_load_lifts_just:
    origin: derived
    like: typical
    inputs: {P_cy: 10 kip, delta_s: 0.2 inch, P_st: 152 kip}
    verdict: pass
    warnings: {lighter_load_lifts: true}
  may_slip_not_quite:
    origin: derived
    like: typical
    inputs: {P_st: 53.9 kip}
    verdict: pass
    warnings: {may_slip: false}
  may_slip_just:
    origin: derived
    like: typical
    inputs: {P_st: 53.8 kip}
    verdict: pass
    warnings: {may_slip: true}
  large_deflection_not_quite:
    origin: derived
    like: typical
    inputs: {n: 8, P_cy: 164 kip}
    verdict: fail
    warnings: {large_deflection: false}
  large_deflection_just:
    origin: derived
    like: typical
    inputs: {n: 8, P_cy: 165 kip}
    verdict: fail
    warnings: {large_deflection: true}
  impossible_figures:
    origin: derived
    like: typical
    inputs: {n: 0, h_c: -0.01 inch, G_tolerance: 100 %}
    refused: [n, h_c, G_tolerance]
  one_layer_and_widest_tolerance:
    origin: derived
    like: typical
    inputs: {n: 1, G_tolerance: 99 %}
    verdict: out_of_scope
    checks: {modulus_ends: fail}
