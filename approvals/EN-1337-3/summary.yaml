# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: EN-1337-3
edition: summary
revision: 5
title: Reinforced elastomeric bearings to EN 1337-3

# Clauses are the summary's section numbers, not the standard's. Public implementations place
# these rules in 5.3.3.1 to 5.3.3.7 of the standard.
source:
  issuer: GUMBA
  title: Bridge bearings catalogue, chapter on DIN EN 1337-3
  kind: summary
  transcription: Made by a model; not checked by an engineer.

validity:
  from: 2007-01-01
  to: open
  clause: Introduction

uses:
  loads:
    document: EN-1990
    description: The design load from characteristic loads
    when: not given(F_d) and (given(G_k) or given(Q_k) or given(variable_actions))
    clause: "1"

inputs:
  shape:
    description: Shape in plan
    choices: [rectangular, round]
    default: rectangular
    clause: "4.1"
  a:
    description: Short side, overall
    unit: mm
    above: 0 mm
    when: shape == "rectangular"
    clause: "2.1"
  b:
    description: Long side, overall
    unit: mm
    above: 0 mm
    when: shape == "rectangular"
    clause: "2.1"
  D:
    description: Diameter, overall
    unit: mm
    above: 0 mm
    when: shape == "round"
    clause: "4.1"
  side_cover:
    description: Elastomer beside the plates, on each side
    symbol: c_side
    unit: mm
    at_least: 0 mm
    clause: "2.1"
  n:
    description: Number of inner elastomer layers
    type: integer
    at_least: 1
    clause: "2.3"
  t_i:
    description: Thickness of one inner layer
    unit: mm
    above: 0 mm
    clause: "2.1"
  t_cover:
    description: Thickness of the top cover, and of the bottom one
    unit: mm
    at_least: 0 mm
    clause: "2.2"
  t_s:
    description: Thickness of one steel plate
    unit: mm
    above: 0 mm
    more: never_harms
    clause: "3.1"
  f_y:
    description: Yield strength of the plates
    unit: N/mm²
    above: 0 N/mm²
    more: never_harms
    clause: "3.1"
  G:
    description: Shear modulus
    unit: N/mm²
    above: 0 N/mm²
    default: 0.9 N/mm²
    rare: true
    clause: "2.1"
  K_L:
    description: Factor for the kind of load
    above: 0
    default: 1
    rare: true
    more: never_helps
    clause: "2.0"
  holes:
    description: Holes through the plates
    fields:
      d: {description: Diameter, unit: mm, above: 0 mm}
      x: {description: "Along a from a corner of the bearing; from the centre if round", unit: mm}
      y: {description: "Along b from a corner of the bearing; from the centre if round", unit: mm}
    default: []
    clause: "2.1"
  F_d:
    description: Design load, compression positive
    symbol: F_z,d
    unit: kN
    default: loads.F_d
    more: never_helps
    clause: "2.1"
  F_d_min:
    description: Least design load that goes with the horizontal force
    symbol: F_z,d min
    unit: kN
    when: given(F_d_min) or not anchored
    more: never_harms
    clause: "4.3"
  F_d_permanent:
    description: Least design load under permanent actions
    symbol: F_z,d min,perm
    unit: kN
    default: F_d_min
    when: given(F_d_permanent) or not anchored
    more: never_harms
    clause: "4.3"
  F_xy_d:
    description: Resultant horizontal design force, with the bearing's restoring force
    symbol: F_xy,d
    unit: kN
    when: given(F_xy_d) or not anchored
    more_in_size: never_helps
    clause: "4.3"
  v_x:
    description: Design displacement along a
    symbol: v_x,d
    unit: mm
    more_in_size: never_helps
    clause: "2.1"
  v_y:
    description: Design displacement along b
    symbol: v_y,d
    unit: mm
    default: 0 mm
    more_in_size: never_helps
    clause: "2.1"
  rotation_across_a:
    description: Design rotation that tilts side a
    symbol: α_a,d
    unit: ‰
    more_in_size: never_helps
    clause: "2.3"
  rotation_across_b:
    description: Design rotation that tilts side b
    symbol: α_b,d
    unit: ‰
    default: 0 ‰
    more_in_size: never_helps
    clause: "2.3"
  anchored:
    description: Whether the bearing is anchored against sliding
    type: yes_no
    default: no
    clause: "4.3"
  restrained:
    description: >-
      Whether a restraint takes the horizontal force in every direction in which it acts; no, if
      any of it acts along a guide
    type: yes_no
    default: no
    clause: "2.2"
  contact:
    description: What the bearing lies against; resin mortar is other
    choices: [precast_concrete, in_situ_concrete, steel, other]
    default: other
    clause: "4.3"
  contact_strength:
    description: Design strength of the weaker adjoining material
    symbol: f_contact
    unit: N/mm²
    above: 0 N/mm²
    optional: true
    more: never_harms
    clause: "5.1"

constants:
  K_p:
    description: Correction for the stress in the plates
    value: 1.3
    clause: "3.1"
  K_r:
    description: Rotation factor
    symbol: K_r,d
    value: 3
    clause: "4.1"
  E_b:
    description: Bulk modulus
    value: 2000 N/mm²
    clause: "4.1"

partial_factors:
  gamma_m:
    description: Partial factor on the plates
    symbol: γ_m
    value: 1
    overridable: true
    above: 0
    clause: "3.1"

functions:
  friction_coefficient:
    description: Friction coefficient at a mean pressure
    symbol: μ
    parameters: {sigma: N/mm²}
    cases:
      - when: friction == "standard"
        then: 0.1 + 1.5 * K_f / sigma
      - when: friction == "as_printed"
        then: (0.1 + 1.5 * K_f) / sigma
    with: {sigma: N/mm²}
    clause: "4.3"
  moment_factor:
    description: Factor for a restoring moment, by the other side over the side that tilts
    symbol: K_s
    parameters: {ratio: number}
    interpolate:
      over: ratio
      points:
        - [0.5, 137]
        - [0.75, 100]
        - [1, 86.2]
        - [1.2, 80.4]
        - [1.25, 79.3]
        - [1.3, 78.4]
        - [1.4, 76.7]
        - [1.5, 75.3]
        - [1.6, 74.1]
        - [1.7, 73.1]
        - [1.8, 72.2]
        - [1.9, 71.5]
        - [2, 70.8]
        - [2.5, 68.3]
        - [10, 61.9]
        - [∞, 60]
    clause: "5.3"

values:
  # Geometry
  a_plate:
    description: Width of the plates
    symbol: a′
    unit: mm
    when: shape == "rectangular"
    formula: a - 2 * side_cover
    clause: "2.1"
  b_plate:
    description: Length of the plates
    symbol: b′
    unit: mm
    when: shape == "rectangular"
    formula: b - 2 * side_cover
    clause: "2.1"
  D_plate:
    description: Diameter of the plates
    symbol: D′
    unit: mm
    when: shape == "round"
    formula: D - 2 * side_cover
    clause: "4.1"
  A:
    description: Overall area in plan
    unit: mm²
    cases:
      - when: shape == "round"
        then: pi * D^2 / 4
      - otherwise: a * b
    clause: "5.2"
  A_1:
    description: Area of a plate, less its holes
    unit: mm²
    cases:
      - when: shape == "round" and count(holes) == 0
        then: pi * D_plate^2 / 4
      - when: shape == "round"
        then: pi * (D_plate^2 - sum(hole.d^2 for hole in holes)) / 4
      - when: count(holes) == 0
        then: a_plate * b_plate
      - otherwise: a_plate * b_plate - sum(pi * hole.d^2 / 4 for hole in holes)
    clause: "2.1"
  perimeter:
    description: Length of the edges that are free to bulge
    symbol: l_p
    unit: mm
    cases:
      - when: shape == "round" and count(holes) == 0
        then: pi * D_plate
      - when: shape == "round"
        then: pi * (D_plate + sum(hole.d for hole in holes))
      - when: count(holes) == 0
        then: 2 * (a_plate + b_plate)
      - otherwise: 2 * (a_plate + b_plate) + pi * sum(hole.d for hole in holes)
    clause: "2.1"
  hole_edge_distance:
    description: Least distance from the rim of a hole to the edge of the plates
    symbol: e_min
    unit: mm
    when: count(holes) > 0
    cases:
      - when: shape == "round"
        then: min(D_plate / 2 - sqrt(hole.x^2 + hole.y^2) - hole.d / 2 for hole in holes)
      - otherwise: >-
          min(min(hole.x, a - hole.x, hole.y, b - hole.y) - hole.d / 2 for hole in holes)
          - side_cover
    clause: "2.1"
  S:
    description: Shape factor of an inner layer
    formula: A_1 / (perimeter * t_i)
    clause: "2.1"
  S_thickest:
    description: Shape factor of the layer that bulges most
    symbol: S_min
    formula: A_1 / (perimeter * max(t_i, 1.4 * t_cover))
    clause: "2.1"
  T_q:
    description: Thickness of the elastomer in shear, with both covers
    unit: mm
    formula: n * t_i + 2 * t_cover
    clause: "2.2"
  T_e:
    description: Thickness of all elastomer layers
    unit: mm
    formula: T_q
    clause: "4.2"

  # Movement
  v_xy:
    description: Resultant displacement
    symbol: v_xy,d
    unit: mm
    formula: sqrt(v_x^2 + v_y^2)
    clause: "2.2"
  rotation_resultant:
    description: Resultant rotation
    symbol: α_d,d
    unit: ‰
    when: shape == "round"
    formula: sqrt(rotation_across_a^2 + rotation_across_b^2)
    clause: "4.1"
  A_r:
    description: Area that still bears once the bearing is displaced
    unit: mm²
    # Never negative, since a negative pressure would meet every upper limit.
    cases:
      - when: shape == "rectangular"
        then: A_1 * max(1 - abs(v_x) / a_plate - abs(v_y) / b_plate, 0)
      - when: v_xy < D_plate
        then: >-
          A_1 * (2 / pi)
          * (acos(v_xy / D_plate) - (v_xy / D_plate) * sqrt(1 - (v_xy / D_plate)^2))
      - otherwise: 0 mm²
    clause: "2.1"

  # Strains
  eps_c:
    description: Strain from the load
    symbol: ε_c,d
    formula: 1.5 * F_d / (G * A_r * S_thickest)
    clause: "2.1"
  eps_q:
    description: Strain from the displacement
    symbol: ε_q,d
    formula: v_xy / T_q
    clause: "2.2"
  eps_alpha:
    description: Strain from the rotation
    symbol: ε_α,d
    cases:
      - when: shape == "round"
        then: D_plate^2 * rotation_resultant * t_i / (2 * n * t_i^3)
      - otherwise: >-
          (a_plate^2 * abs(rotation_across_a) + b_plate^2 * abs(rotation_across_b)) * t_i
          / (2 * n * t_i^3)
    clause: "2.3"
  eps_t:
    description: Total strain
    symbol: ε_t,d
    formula: K_L * (eps_c + eps_q + eps_alpha)
    clause: "2.0"

  # A horizontal force above the restoring force shears the bearing further than v_x and v_y say.
  v_xy_force:
    description: Displacement at which the bearing holds the horizontal force
    symbol: v_xy,F
    unit: mm
    when: given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    cases:
      - when: force_modulus == "single"
        then: abs(F_xy_d) * T_e / (A * G)
      - when: force_modulus == "doubled"
        then: v_xy + (abs(F_xy_d) - R_xy) * T_e / (A * 2 * G)
    envelope: greatest
    clause: "5.2"
  eps_q_force:
    description: Strain from the horizontal force
    symbol: ε_q,F
    when: given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    formula: v_xy_force / T_q
    clause: "2.2"
  eps_t_force:
    description: Total strain, with that from the horizontal force
    symbol: ε_t,F
    when: given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    formula: K_L * (eps_c + eps_q_force + eps_alpha)
    clause: "2.0"
  A_r_force:
    description: Estimate of the area that still bears, with the further displacement along a
    symbol: A_r,F
    unit: mm²
    when: given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    cases:
      - when: shape == "round"
        then: max(A_r - (v_xy_force - v_xy) * D_plate, 0 mm²)
      - otherwise: max(A_r - (sqrt(v_xy_force^2 - v_y^2) - abs(v_x)) * A_1 / a_plate, 0 mm²)
    clause: "2.1"

  # Plates
  K_h:
    description: Factor for holes in the plates
    cases:
      - when: count(holes) == 0
        then: 1
      - otherwise: 2
    clause: "3.1"
  t_2:
    description: Thickest layer that faces an inner layer across a plate
    unit: mm
    cases:
      - when: n == 1
        then: t_cover
      - otherwise: max(t_i, t_cover)
    clause: "3.1"
  t_s_required:
    description: Least thickness of a plate
    symbol: t_s,req
    unit: mm
    formula: max(K_p * F_d * (t_i + t_2) * K_h * gamma_m / (A_r * f_y), 2 mm)
    clause: "3.1"

  # Stability
  v_z:
    description: Compression of the inner layers
    symbol: v_z,d
    unit: mm
    formula: F_d * n * t_i / A_1 * (1 / (5 * G * S^2) + 1 / E_b)
    clause: "4.1"
  v_z_required:
    description: Compression that the rotation calls for
    symbol: v_z,req
    unit: mm
    cases:
      - when: shape == "round"
        then: D_plate * rotation_resultant / K_r
      - otherwise: (a_plate * abs(rotation_across_a) + b_plate * abs(rotation_across_b)) / K_r
    clause: "4.1"
  sigma_d:
    description: Mean pressure under the design load
    symbol: σ_c,d
    unit: N/mm²
    formula: F_d / A_r
    envelope: greatest
    clause: "4.2"
  sigma_buckling:
    description: Limit on the pressure, against buckling
    symbol: σ_lim
    unit: N/mm²
    cases:
      - when: shape == "round"
        then: 2 * D_plate * G * S_thickest / (3 * T_e)
      - otherwise: 2 * a_plate * G * S_thickest / (3 * T_e)
    clause: "4.2"
  K_f:
    description: Friction factor of the contact surface
    when: not anchored
    cases:
      - when: contact in ["precast_concrete", "in_situ_concrete"]
        then: 0.6
      - otherwise: 0.2
    clause: "4.3"
  sigma_m:
    description: Mean pressure under the least load
    symbol: σ_m
    unit: N/mm²
    when: not anchored
    formula: F_d_min / A_r
    clause: "4.3"
  mu_e:
    description: Friction coefficient
    symbol: μ_e
    when: not anchored
    formula: friction_coefficient(sigma_m)
    clause: "4.3"
  mu_limit:
    description: Friction coefficient at 3 N/mm², the most that is credited
    symbol: μ_lim
    when: not anchored and F_d_min < 3 N/mm² * A_r
    formula: friction_coefficient(3 N/mm²)
    clause: "4.3"
  F_friction:
    description: Horizontal force that friction holds
    symbol: F_μ
    unit: kN
    when: not anchored
    cases:
      - when: F_d_min < 3 N/mm² * A_r
        then: mu_limit * F_d_min
      - otherwise: mu_e * F_d_min
    clause: "4.3"
  F_friction_force:
    description: Horizontal force that friction holds on the area left by the further displacement
    symbol: F_μ,F
    unit: kN
    when: not anchored and given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    cases:
      - when: friction == "standard"
        then: min(F_friction, 0.1 * F_d_min + 1.5 N/mm² * K_f * A_r_force)
      - when: friction == "as_printed"
        then: min(F_friction, (0.1 N/mm² + 1.5 N/mm² * K_f) * A_r_force)
    clause: "4.3"
  sigma_permanent:
    description: Mean pressure under permanent actions
    symbol: σ_c,d min
    unit: N/mm²
    when: not anchored
    formula: F_d_permanent / A_r
    clause: "4.3"

  # Effects on the structure
  R_xy:
    description: Restoring force
    unit: kN
    formula: A * G * v_xy / T_e
    envelope: greatest
    clause: "5.2"
  K_s:
    description: Factor for the restoring moment across a
    when: shape == "rectangular"
    cases:
      - when: a <= b
        then: moment_factor(b / a)
    clause: "5.3"
  K_s_across_b:
    description: Factor for the restoring moment across b
    symbol: K_s,b
    when: shape == "rectangular" and rotation_across_b != 0 and a / b >= 0.5
    cases:
      - when: a <= b
        then: moment_factor(a / b)
    clause: "5.3"
  M:
    description: Restoring moment from the rotation across a, or from the resultant if round
    unit: kN·m
    cases:
      - when: shape == "round"
        then: G * rotation_resultant * pi * D_plate^6 / (512 * n * t_i^3)
      - otherwise: G * abs(rotation_across_a) * a_plate^5 * b_plate / (n * t_i^3 * K_s)
    envelope: greatest
    clause: "5.3"
  M_across_b:
    description: Restoring moment from the rotation across b
    symbol: M_b
    unit: kN·m
    when: shape == "rectangular" and rotation_across_b != 0 and a / b >= 0.5
    formula: G * abs(rotation_across_b) * b_plate^5 * a_plate / (n * t_i^3 * K_s_across_b)
    envelope: greatest
    clause: "5.3"

  # Measures by which sizes are ranked
  height:
    description: Height of the unloaded bearing
    symbol: h
    unit: mm
    formula: T_q + (n + 1) * t_s
    clause: "2.2"
  volume:
    description: Overall volume, with no holes taken off
    unit: cm³
    formula: A * height
    clause: "2.2"

checks:
  total_strain:
    description: Sum of the strains
    kind: design
    require: eps_t <= 7
    clause: "2.0"
  reduced_area:
    description: Some area still bears after the displacement
    kind: design
    require: A_r > 0 mm²
    advice: The displacement leaves nothing to carry the load. Choose a larger bearing.
    clause: "2.1"
  shear_strain:
    description: Strain from the displacement
    kind: design
    require: eps_q <= 1
    clause: "2.2"
  shear_strain_from_force:
    description: Strain from the horizontal force
    kind: design
    when: given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    require: eps_q_force <= 1
    advice: Choose a larger plan, as more layers do not help, or let a restraint take the force.
    clause: "2.2"
  total_strain_with_force:
    description: Sum of the strains, with that from the horizontal force
    kind: design
    when: given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
    require: eps_t_force <= 7
    clause: "2.0"
  plate_thickness:
    description: Thickness of the plates
    kind: design
    require: t_s_required <= t_s
    clause: "3.1"
  rotation_limit:
    description: The compression makes up for the rotation
    kind: design
    require: v_z_required <= v_z
    clause: "4.1"
  buckling:
    description: Stability against buckling
    kind: design
    require: sigma_d < sigma_buckling
    clause: "4.2"
  sliding:
    description: Friction holds the horizontal force
    kind: design
    when: not anchored
    require: abs(F_xy_d) <= F_friction
    advice: Anchor the bearing.
    clause: "4.3"
  restoring_force_held:
    description: Friction holds the bearing's own restoring force
    kind: design
    when: not anchored and abs(F_xy_d) < R_xy
    require: R_xy <= F_friction
    advice: Anchor the bearing.
    clause: "4.3"
  permanent_pressure:
    description: Least pressure under permanent actions
    kind: design
    when: not anchored
    require: 3 N/mm² <= sigma_permanent
    advice: Anchor the bearing, or choose a smaller one.
    clause: "4.3"
  contact_pressure:
    description: Pressure on the adjoining material
    kind: design
    when: given(contact_strength)
    require: sigma_d <= contact_strength
    clause: "5.1"

  side_order:
    description: a is the shorter side
    kind: scope
    when: shape == "rectangular"
    require: a <= b
    advice: Swap a and b, and with them the rotations, the displacements and the holes' x and y.
    clause: "2.1"
  greatest_sides:
    description: The plan is within 1200 × 1200 mm
    kind: scope
    when: shape == "rectangular"
    require: max(a, b) <= 1200 mm
    advice: The standard does not cover larger bearings.
    clause: Scope of the standard
  greatest_diameter:
    description: The round plan is within 1200 × 1200 mm
    kind: scope
    when: shape == "round"
    require: D <= 1200 mm
    advice: The standard does not cover larger bearings.
    clause: Scope of the standard
  plate_width:
    description: The side cover leaves room for plates
    kind: scope
    when: shape == "rectangular"
    require: a_plate > 0 mm
    clause: "2.1"
  plate_diameter:
    description: The side cover leaves room for round plates
    kind: scope
    when: shape == "round"
    require: D_plate > 0 mm
    clause: "4.1"
  holes_inside:
    description: Holes lie inside the plates
    kind: scope
    when: count(holes) > 0
    require: hole_edge_distance > 0 mm
    clause: "2.1"
  holes_apart:
    description: Holes do not run into each other
    kind: scope
    when: count(holes) > 1
    require: >-
      min(sqrt((one.x - other.x)^2 + (one.y - other.y)^2) - (one.d + other.d) / 2
      for one, other in pairs(holes)) > 0 mm
    clause: "2.1"
  no_uplift:
    description: The load presses on the bearing
    kind: scope
    require: F_d >= 0 kN
    advice: The summary has no rule for tension, even in an anchored bearing.
    clause: "2.1"
  least_load:
    description: The least load presses down, and does not exceed the design load
    kind: scope
    when: given(F_d_min)
    require: 0 kN <= F_d_min <= F_d
    advice: The summary has no rule for tension. Give the greatest load as F_d.
    clause: "4.3"
  permanent_load:
    description: The permanent load presses down, and does not exceed the design load
    kind: scope
    when: given(F_d_permanent)
    require: 0 kN <= F_d_permanent <= F_d
    advice: The summary has no rule for tension. Give the greatest load as F_d.
    clause: "4.3"
  load_factor:
    description: The factor for the kind of load is not below the printed one
    kind: scope
    require: K_L >= 1
    clause: "2.0"
  plate_factor:
    description: The partial factor on the plates is not below the printed one
    kind: scope
    require: gamma_m >= 1
    clause: "3.1"
  permanent_within_G_k:
    description: The least permanent load is no more than the permanent load stated
    kind: scope
    when: not anchored and not given(F_d) and given(G_k)
    require: F_d_permanent <= G_k
    advice: State F_d_permanent; it is otherwise taken from F_d_min.
    clause: "4.3"

warnings:
  lighter_load_lifts:
    text: >-
      The rotation limit holds for F_d, but with the same rotation would not for a lighter load
      that the case gives: F_d_min, F_d_permanent or G_k.
    when: >-
      0 mm < v_z_required <= v_z
      and ((given(F_d_min) and v_z * F_d_min <= v_z_required * F_d)
      or (given(F_d_permanent) and v_z * F_d_permanent <= v_z_required * F_d)
      or (given(G_k) and v_z * G_k <= v_z_required * F_d))
    clause: "4.1"
  rotation_needs_load:
    text: >-
      The rotation limit holds for F_d, but with the same rotation would not for a fifth of it.
      Give the least load as F_d_min, or verify the lighter combinations.
    # A fifth is our choice: the least load of Sétra's bearing is 18 % of its greatest.
    when: not given(F_d_min) and v_z / 5 < v_z_required <= v_z
    clause: "4.1"
  pressure_needs_displacement:
    text: >-
      The least pressure of 3 N/mm² is reached only on the area that the displacement leaves.
      Verify the permanent actions with their own displacement as well.
    when: not anchored and F_d_permanent / A_1 < 3 N/mm² <= sigma_permanent
    clause: "4.3"
  permanent_load_assumed:
    text: >-
      The least pressure of 3 N/mm² is met with F_d_min, which may hold traffic or other variable
      load. State F_d_permanent, the least load under permanent actions alone.
    when: not anchored and not given(F_d_permanent) and sigma_permanent >= 3 N/mm²
    clause: "4.3"
  force_reduces_area:
    text: >-
      A_r follows from v_x and v_y, but the horizontal force displaces the bearing further, to
      v_xy_force. On the area then left, the total strain, the plates, buckling, sliding or the
      contact pressure would fail. Count that displacement in v_x and v_y.
    when: >-
      given(F_xy_d) and abs(F_xy_d) > R_xy and not restrained
      and (K_L * eps_c * A_r > (7 - K_L * (eps_q_force + eps_alpha)) * A_r_force
      or K_p * F_d * (t_i + t_2) * K_h * gamma_m > t_s * f_y * A_r_force
      or F_d >= sigma_buckling * A_r_force
      or (given(contact_strength) and F_d > contact_strength * A_r_force)
      or (not anchored and abs(F_xy_d) > F_friction_force))
    clause: "2.1"
  unusual_layers:
    text: >-
      From general knowledge, the standard has inner layers of 5 to 25 mm; the summary is silent.
      Confirm that it allows this thickness.
    when: not 5 mm <= t_i <= 25 mm
    clause: Not in the summary
  thin_side_cover:
    text: >-
      From general knowledge, the standard asks for 4 mm or more of elastomer beside the plates;
      the summary is silent. Confirm that it allows this cover.
    when: side_cover < 4 mm
    clause: Not in the summary
  unusual_modulus:
    text: The summary names only G = 0.9 N/mm². Confirm that the standard allows this modulus.
    when: G != 0.9 N/mm²
    clause: "2.1"
  force_below_restoring:
    text: >-
      F_xy_d is less than the restoring force R_xy, which friction must hold too. Confirm that
      F_xy_d includes the restoring force that goes with F_d_min.
    when: not anchored and abs(F_xy_d) < R_xy
    clause: "4.3"
  no_moment_across_b:
    text: The table of K_s ends at a side ratio of 0.5, so no restoring moment across b is given.
    when: shape == "rectangular" and rotation_across_b != 0 and a / b < 0.5
    clause: "5.3"

obligations:
  full_standard:
    text: >-
      These are only the main design steps. Meet the rest of EN 1337-3 and of the related parts
      of EN 1337.
    clause: Introduction
  manufacture:
    text: Before fixing the dimensions, ask the manufacturer whether it can make them.
    clause: Introduction
  design_values:
    text: >-
      Confirm that loads, displacements and rotations are those of the ultimate limit state, with
      their partial factors. No allowance is added to the rotations here.
    clause: "1"
  lighter_combinations:
    text: >-
      The rotation limit is verified under F_d, and a lighter load makes it harder to meet. Verify
      each lighter combination with its own rotation as well.
    clause: "4.1"
  anchorage:
    text: Design the anchors for the horizontal force, and confirm that the bearing never lifts.
    when: anchored
    clause: "4.3"
  force_not_stated:
    text: >-
      No horizontal force is stated. Anchors do not keep one from shearing the elastomer, so give
      braking, wind and the like as F_xy_d, or count their displacement in v_x and v_y.
    when: anchored and not given(F_xy_d) and not restrained
    clause: "2.2"
  restraint:
    text: >-
      Design the restraint for the whole horizontal force, in every direction in which it acts. A
      guide holds none along its length. Count the play and the deformation in v_x and v_y.
    when: restrained
    clause: "2.2"
  adjoining_strength:
    text: Show that the adjoining material can take the mean pressure.
    when: not given(contact_strength)
    clause: "5.1"
  restoring_effects:
    text: Design the structure for the restoring force and the restoring moments.
    clause: "5.0"

drawings:
  rectangle:
    when: shape != "round"
    along_x: a
    along_y: b
    holes: {list: holes, diameter: d, x: x, y: y}
  circle:
    when: shape == "round"
    diameter: D
    holes: {list: holes, diameter: d, x: x, y: y}

readings:
  friction:
    printed: The friction coefficient is printed with 0.1 above the fraction bar.
    options:
      standard: The friction coefficient is 0.1 + 1.5 · K_f / σ_m.
      as_printed: The friction coefficient is (0.1 + 1.5 · K_f) / σ_m.
    default: standard
    why: Published calculations to the standard divide only the second term by the pressure.
    clause: "4.3"
  least_horizontal_force:
    printed: Friction must hold the resultant horizontal force, whose parts are not listed.
    applied: Where F_xy_d is below the restoring force, friction must hold the restoring force.
    why: A bearing that is sheared by the displacement passes that force through its joints.
    affects: [restoring_force_held]
    clause: "4.3"
  force_shears:
    printed: The shear strain is written for a displacement, and no rule ties it to the force.
    applied: >-
      Where F_xy_d exceeds the restoring force and no restraint takes it, the strain that it
      implies is verified too, alone and in the total. A_r and all other values keep the stated
      displacement.
    why: By section 5.2, the elastomer holds a force only by being displaced.
    affects: [shear_strain_from_force, total_strain_with_force]
    clause: "2.2"
  force_modulus:
    printed: One shear modulus is given, however briefly a force acts.
    options:
      single: The whole horizontal force shears the bearing with the modulus G.
      doubled: The part of F_xy_d above the restoring force is brief, like braking, and meets 2 · G.
    default: single
    why: The summary knows only G. The doubled modulus is French practice, from general knowledge.
    clause: "5.2"
  friction_limit:
    printed: The friction coefficient grows without bound as the pressure falls.
    applied: No greater friction coefficient is credited than the formula gives at 3 N/mm².
    why: That is the least pressure of the same section. Unbounded, an unloaded joint holds a force.
    affects: [mu_limit]
    clause: "4.3"
  friction_area:
    printed: σ_m is the mean pressure from the least load, on an area that is not named.
    applied: σ_m is the least load over the reduced area.
    why: The least pressure of the same section is on that area, as in published calculations.
    affects: [sigma_m]
    clause: "4.3"
  second_rotation:
    printed: The rotation limit of a rectangular bearing multiplies b′ by α_d,d.
    applied: In the rotation limit of a rectangular bearing, α_d,d is α_b,d.
    why: Section 2.3 pairs b′ with α_b,d, and α_d,d belongs to round bearings.
    affects: [v_z_required]
    when: shape == "rectangular" and rotation_across_b != 0
    clause: "4.1"
  with_holes:
    printed: Holes come off A_1 and double K_h, but the shape factor is printed without them.
    applied: Holes reduce A_1, add their rims to the perimeter in S, and make K_h 2.
    why: The elastomer can bulge into a hole, and the lower shape factor raises the strain.
    affects: [S, S_thickest, K_h]
    when: count(holes) > 0
    clause: "2.1"
  thick_covers:
    printed: The shape factor is printed for inner layers only.
    applied: >-
      Where 1.4 times a cover is thicker than an inner layer, the strain from the load and the
      buckling limit take the shape factor of that thickness.
    why: A cover is bonded on one face only and bulges more. This is the safe side.
    affects: [S_thickest]
    when: 1.4 * t_cover > t_i
    clause: "2.1"
  round_bearings:
    printed: For round bearings, only the rotation limit and the restoring moment are given.
    applied: >-
      A round bearing takes S = D′ / (4 · t_i), D′ for a′, and the resultant rotation. A_r is the
      overlap of two circles displaced by the resultant; holes reduce it in proportion.
    why: These are the rules for rectangles, applied to the geometry of a circle.
    affects: [S, A_r, eps_alpha, sigma_buckling]
    when: shape == "round"
    clause: "2.1"
  side_ratio:
    printed: K_s is listed by b/a, with no rule between the columns, the last of which is ∞.
    applied: K_s takes the overall b/a. It is linear in b/a up to 10, and in a/b beyond.
    why: The table's heading has no primes, and no straight line in b/a reaches ∞.
    affects: [K_s, K_s_across_b]
    clause: "5.3"
  contact_area:
    printed: The mean pressure on the adjoining material is limited, on an area that is not named.
    applied: The contact pressure is the design load over the reduced area.
    why: It is the smallest of the summary's areas, and so the safe side.
    affects: [contact_pressure]
    clause: "5.1"
  greatest_size:
    printed: The summary sets no greatest size.
    applied: A bearing with a side or diameter above 1200 mm is out of scope.
    why: The standard's published scope ends at a plan of 1200 × 1200 mm.
    affects: [greatest_sides, greatest_diameter]
    when: (shape == "round" and D > 1200 mm) or (shape == "rectangular" and max(a, b) > 1200 mm)
    clause: Scope of the standard

accepted:
  no_area:
    findings: [undefined]
    rules: [eps_c, t_s_required, sigma_d, sigma_m, sigma_permanent]
    reason: >-
      The printed formulas divide by A_r. Where the displacement leaves none, they have no value,
      and the case fails on reduced_area.
    clause: "2.1"
  load_closes_joint:
    findings: [direction]
    rules: [v_z]
    reason: The printed rotation limit sets the compression against the rotation, so load helps it.
    warnings: [lighter_load_lifts, rotation_needs_load]
    clause: "4.1"
  displacement_raises_pressure:
    findings: [direction]
    rules: [sigma_permanent]
    inputs: [v_x, v_y]
    reason: The least pressure is printed on A_r, which a displacement lessens.
    warnings: [pressure_needs_displacement]
    clause: "4.3"
  printed_defaults:
    findings: [default]
    inputs: [K_L, v_y, rotation_across_b]
    reason: >-
      The summary prints K_L = 1.0. Movement along b, and rotation across it, count where a case
      has them.
    clause: 2.0 to 2.3
  one_least_load:
    findings: [default]
    inputs: [F_d_permanent]
    reason: The summary has one symbol for the least load in both conditions against sliding.
    warnings: [permanent_load_assumed]
    clause: "4.3"
  introduction_unheaded:
    findings: [unfound]
    reason: The text has no heading of its own for this.
    clause: Introduction
  scope_from_standard:
    findings: [unfound]
    reason: This is from general knowledge of the standard; the summary is silent.
    clause: Scope of the standard
  advice_from_standard:
    findings: [unfound]
    reason: This is from general knowledge of the standard; the summary is silent.
    clause: Not in the summary
  strain_limit_reused:
    findings: [unprinted]
    rules: [force_reduces_area]
    figures: [7]
    reason: The warning repeats the limit that section 2.0 sets on the total strain.
    clause: "2.1"

sizes:
  # Every figure here is our choice; the source prints no sizes for this standard.
  rectangle:
    when: shape == "rectangular"
    vary:
      a: {from: 100 mm, to: 900 mm, step: 50 mm}
      b: {from: 100 mm, to: 1000 mm, step: 50 mm}
      n: {from: 2, to: 16, step: 1}
      t_i: [8 mm, 12 mm, 16 mm, 20 mm]
      t_s: [3 mm, 4 mm, 5 mm]
    measures: [volume, height]
    own_inputs: [F_d, gamma_G, gamma_Q, gamma_m, side_cover, t_cover, f_y, G]
    clause: "2.2"
  round:
    when: shape == "round"
    vary:
      D: {from: 200 mm, to: 900 mm, step: 50 mm}
      n: {from: 2, to: 16, step: 1}
      t_i: [8 mm, 12 mm, 16 mm, 20 mm]
      t_s: [3 mm, 4 mm, 5 mm]
    measures: [volume, height]
    own_inputs: [F_d, gamma_G, gamma_Q, gamma_m, side_cover, t_cover, f_y, G]
    clause: "2.2"

examples:
  setra:
    description: >-
      The bearing of Sétra's 2007 guide to laminated bearings, as a public test suite reports it.
      The plate thickness, the horizontal force and the rotation are added to complete the case.
    origin: outside
    inputs:
      a: 400 mm
      b: 600 mm
      side_cover: 5 mm
      n: 6
      t_i: 12 mm
      t_cover: 6 mm
      t_s: 4 mm
      f_y: 235 N/mm²
      F_d: 4500 kN
      F_d_min: 790 kN
      F_xy_d: 200 kN
      v_x: 70 mm
      rotation_across_a: 3 ‰
      contact: in_situ_concrete
    verdict: pass
    values:
      S: 9.783
      A_r: 188800 mm²
      eps_c: 4.061
      eps_q: 0.833
      sigma_buckling: 27.253 N/mm²
      t_s_required: 3.16 mm
      mu_e: 0.315
  both_directions:
    origin: derived
    like: setra
    inputs: {v_x: -50 mm, v_y: -30 mm, rotation_across_a: -4 ‰, rotation_across_b: -2 ‰}
    verdict: pass
    values:
      M: 24.546 kN·m
      M_across_b: 43.092 kN·m
      eps_c: 4.0584
      eps_q: 0.69416
      eps_alpha: 0.75498
      S: 9.7832
      A_r: 188900 mm²
      eps_t: 5.5075
      t_s_required: 3.1628 mm
      v_z: 3.9734 mm
      v_z_required: 0.91333 mm
      sigma_buckling: 27.253 N/mm²
      R_xy: 149.94 kN
      mu_e: 0.31520
    warnings: {unusual_modulus: false, force_below_restoring: false, no_moment_across_b: false}
  strain_within:
    origin: derived
    like: setra
    inputs: {rotation_across_a: 23.9 ‰, F_xy_d: 180 kN}
    verdict: pass
    values: {eps_t: 6.9975}
  strain_beyond:
    origin: derived
    like: setra
    inputs: {rotation_across_a: 24 ‰}
    verdict: fail
    checks: {total_strain: fail}
  shear_on_limit:
    origin: derived
    like: setra
    inputs: {v_x: 84 mm}
    verdict: pass
    values: {eps_q: 1.0000}
    warnings: {force_below_restoring: true}
  shear_beyond:
    origin: derived
    like: setra
    inputs: {v_x: 85 mm}
    verdict: fail
    checks: {shear_strain: fail}
  plate_too_thin:
    origin: derived
    like: setra
    inputs: {t_s: 3.16 mm}
    verdict: fail
    checks: {plate_thickness: fail}
  plate_on_minimum:
    origin: derived
    like: setra
    inputs: {F_d: 2000 kN, t_s: 2 mm}
    verdict: pass
    values: {t_s_required: 2.0000 mm}
  plate_below_minimum:
    origin: derived
    like: setra
    inputs: {F_d: 2000 kN, t_s: 1.99 mm}
    verdict: fail
    checks: {plate_thickness: fail}
  rotation_within:
    origin: derived
    like: setra
    inputs: {F_d: 1000 kN, rotation_across_a: 6.7 ‰}
    verdict: pass
    values: {v_z: 0.88297 mm, v_z_required: 0.87100 mm}
  rotation_beyond:
    origin: derived
    like: setra
    inputs: {F_d: 1000 kN, rotation_across_a: 6.9 ‰}
    verdict: fail
    checks: {rotation_limit: fail}
  buckling_within:
    origin: derived
    like: setra
    inputs: {n: 7}
    verdict: pass
  buckling_beyond:
    origin: derived
    like: setra
    inputs: {n: 7, F_d: 4510 kN}
    verdict: fail
    checks: {buckling: fail}
  sliding_within:
    origin: derived
    like: setra
    inputs: {F_xy_d: 248 kN, restrained: yes}
    verdict: pass
  sliding_beyond:
    origin: derived
    like: setra
    inputs: {F_xy_d: -250 kN, restrained: yes}
    verdict: fail
    checks: {sliding: fail}
  friction_as_printed:
    origin: derived
    like: setra
    inputs: {contact: precast_concrete}
    readings: {friction: as_printed}
    verdict: fail
    values: {mu_e: 0.23899}
    checks: {sliding: fail}
  friction_by_default:
    origin: derived
    like: setra
    inputs: {contact: null}
    verdict: fail
    values: {mu_e: 0.17170}
    checks: {sliding: fail}
  permanent_within:
    origin: derived
    like: setra
    inputs: {F_d_permanent: 567 kN}
    verdict: pass
  permanent_below:
    origin: derived
    like: setra
    inputs: {F_d_permanent: 566 kN}
    verdict: fail
    checks: {permanent_pressure: fail}
  contact_within:
    origin: derived
    like: setra
    inputs: {contact_strength: 23.9 N/mm²}
    verdict: pass
  contact_beyond:
    origin: derived
    like: setra
    inputs: {contact_strength: 23.8 N/mm²}
    verdict: fail
    checks: {contact_pressure: fail}
  anchored_bearing:
    origin: derived
    like: setra
    inputs: {anchored: true, F_d_min: null, F_xy_d: null}
    verdict: pass
    checks: {sliding: not_applicable, permanent_pressure: not_applicable}
  own_factors:
    origin: derived
    like: setra
    inputs: {G: 1.15 N/mm², K_L: 1.5, gamma_m: 1.1}
    verdict: pass
    values: {eps_t: 6.4128, t_s_required: 3.4809 mm}
    warnings: {unusual_modulus: true}
  covers_govern:
    origin: derived
    like: setra
    inputs: {t_cover: 14 mm, F_d: 2000 kN}
    verdict: pass
    values:
      S: 9.7832
      eps_c: 2.9476
      t_s_required: 2.0000 mm
      v_z: 1.7659 mm
      sigma_buckling: 14.016 N/mm²
  single_layer:
    origin: derived
    like: setra
    inputs: {n: 1, v_x: 10 mm, F_d: 5000 kN, rotation_across_a: 1 ‰}
    verdict: pass
    values: {t_s_required: 2.2207 mm}
  two_holes:
    origin: derived
    like: setra
    inputs:
      F_d: 3000 kN
      t_s: 5 mm
      holes: [{d: 40 mm, x: 200 mm, y: 200 mm}, {d: 60 mm, x: 200 mm, y: 251 mm}]
    verdict: pass
    values: {hole_edge_distance: 165.0 mm, S: 8.2820, A_r: 185449 mm², t_s_required: 4.2955 mm}
  one_hole:
    origin: derived
    like: two_holes
    inputs: {holes: [{d: 40 mm, x: 26 mm, y: 300 mm}]}
    verdict: pass
    values: {hole_edge_distance: 1.00 mm, S: 9.1435, A_r: 187769 mm², t_s_required: 4.2424 mm}
  round_bearing:
    origin: derived
    like: setra
    inputs:
      shape: round
      a: null
      b: null
      D: 550 mm
      v_x: 50 mm
      v_y: 30 mm
      rotation_across_b: 4 ‰
    verdict: pass
    values:
      M: 66.033 kN·m
      eps_c: 3.3739
      eps_q: 0.69416
      eps_alpha: 0.84375
      S: 11.250
      A_r: 197596 mm²
      eps_t: 4.9118
      t_s_required: 3.0236 mm
      v_z: 3.1913 mm
      v_z_required: 0.90000 mm
      sigma_buckling: 43.393 N/mm²
      R_xy: 148.43 kN
      mu_e: 0.32511
  round_with_hole:
    origin: derived
    like: round_bearing
    inputs: {F_d: 3000 kN, t_s: 5 mm, holes: [{d: 50 mm, x: 60 mm, y: 80 mm}]}
    verdict: pass
    values: {hole_edge_distance: 145.0 mm, S: 10.208, A_r: 195902 mm²}
  no_area_left:
    origin: derived
    like: setra
    inputs: {v_x: 400 mm}
    verdict: fail
    values: {A_r: 0 mm²}
    checks: {reduced_area: fail, total_strain: fail, buckling: fail}
  no_overlap_left:
    origin: derived
    like: round_bearing
    inputs: {v_x: 540 mm}
    verdict: fail
    values: {A_r: 0 mm²}
    checks: {reduced_area: fail}
  # The table of K_s
  ratio_1:
    origin: derived
    like: anchored_bearing
    inputs: {b: 400 mm, F_d: 2000 kN, v_x: 20 mm, rotation_across_b: 1 ‰}
    verdict: pass
    values: {M: 10.630 kN·m, M_across_b: 3.5435 kN·m}
  ratio_1_1:
    origin: derived
    like: ratio_1
    inputs: {b: 440 mm}
    verdict: pass
    values: {M: 12.129 kN·m, M_across_b: 5.4560 kN·m}
  ratio_1_2:
    origin: derived
    like: ratio_1
    inputs: {b: 480 mm}
    verdict: pass
    values: {M: 13.735 kN·m}
  ratio_1_25:
    origin: derived
    like: ratio_1
    inputs: {b: 500 mm}
    verdict: pass
    values: {M: 14.518 kN·m}
  ratio_1_3:
    origin: derived
    like: ratio_1
    inputs: {b: 520 mm}
    verdict: pass
    values: {M: 15.284 kN·m}
  ratio_1_4:
    origin: derived
    like: ratio_1
    inputs: {b: 560 mm}
    verdict: pass
    values: {M: 16.848 kN·m, M_across_b: 16.183 kN·m}
  ratio_1_6:
    origin: derived
    like: ratio_1
    inputs: {b: 640 mm}
    verdict: pass
    values: {M: 19.976 kN·m}
  ratio_1_7:
    origin: derived
    like: ratio_1
    inputs: {b: 680 mm}
    verdict: pass
    values: {M: 21.535 kN·m}
  ratio_1_8:
    origin: derived
    like: ratio_1
    inputs: {b: 720 mm}
    verdict: pass
    values: {M: 23.105 kN·m}
  ratio_1_9:
    origin: derived
    like: ratio_1
    inputs: {b: 760 mm}
    verdict: pass
    values: {M: 24.646 kN·m}
  ratio_2:
    origin: derived
    like: ratio_1
    inputs: {b: 800 mm}
    verdict: pass
    values: {M: 26.217 kN·m, M_across_b: 76.037 kN·m}
    warnings: {no_moment_across_b: false}
  ratio_2_1:
    origin: derived
    like: ratio_1
    inputs: {b: 840 mm}
    verdict: pass
    values: {M: 27.741 kN·m}
    absent: [K_s_across_b, M_across_b]
    warnings: {no_moment_across_b: true}
  ratio_2_5:
    origin: derived
    like: ratio_1
    inputs: {b: 1000 mm}
    verdict: pass
    values: {M: 34.057 kN·m}
  ratio_10:
    origin: derived
    like: ratio_1
    inputs: {b: 4000 mm, rotation_across_a: 0.2 ‰, rotation_across_b: 0 ‰}
    verdict: out_of_scope
    values: {M: 10.097 kN·m}
  ratio_20:
    origin: derived
    like: ratio_1
    inputs: {b: 8000 mm, rotation_across_a: 0.2 ‰, rotation_across_b: 0 ‰}
    verdict: out_of_scope
    values: {M: 20.534 kN·m}
  # Scope
  sides_swapped:
    origin: derived
    like: setra
    inputs: {a: 601 mm}
    verdict: out_of_scope
    checks: {side_order: fail}
  all_cover:
    origin: derived
    like: setra
    inputs: {side_cover: 200 mm}
    verdict: out_of_scope
    checks: {plate_width: fail}
  all_cover_round:
    origin: derived
    like: round_bearing
    inputs: {side_cover: 275 mm}
    verdict: out_of_scope
    checks: {plate_diameter: fail}
  hole_at_edge:
    origin: derived
    like: setra
    inputs: {holes: [{d: 40 mm, x: 25 mm, y: 300 mm}]}
    verdict: out_of_scope
    checks: {holes_inside: fail}
  holes_touch:
    origin: derived
    like: setra
    inputs: {holes: [{d: 40 mm, x: 200 mm, y: 200 mm}, {d: 60 mm, x: 230 mm, y: 240 mm}]}
    verdict: out_of_scope
    checks: {holes_apart: fail}
  uplift:
    origin: derived
    like: anchored_bearing
    inputs: {F_d: -1 kN}
    verdict: out_of_scope
    checks: {no_uplift: fail}
  least_load_lifts:
    origin: derived
    like: anchored_bearing
    inputs: {F_d_min: -1 kN}
    verdict: out_of_scope
    checks: {least_load: fail}
  permanent_above_design:
    origin: derived
    like: setra
    inputs: {F_d_permanent: 4501 kN}
    verdict: out_of_scope
    checks: {permanent_load: fail}
  low_load_factor:
    origin: derived
    like: setra
    inputs: {K_L: 0.99}
    verdict: out_of_scope
    checks: {load_factor: fail}
  low_plate_factor:
    origin: derived
    like: setra
    inputs: {gamma_m: 0.99}
    verdict: out_of_scope
    checks: {plate_factor: fail}
  no_horizontal_force:
    origin: derived
    like: setra
    inputs: {F_xy_d: null}
    verdict: incomplete
    checks: {sliding: not_checked}
  restoring_force_on_concrete:
    description: R_xy = 180 kN, against 0.1 × 600 + 1.5 × 0.6 × 188.8 = 229.9 kN on concrete
    origin: derived
    like: setra
    inputs: {F_d_min: 600 kN, F_xy_d: 0 kN}
    values: {F_friction: 229.9 kN}
    absent: [mu_limit, v_xy_force]
    checks: {sliding: pass, restoring_force_held: pass}
  restoring_force_on_steel:
    description: R_xy = 180 kN, against 0.1 × 790 + 1.5 × 0.2 × 188.8 = 135.6 kN
    origin: derived
    like: setra
    inputs: {contact: steel, F_xy_d: 0 kN}
    verdict: fail
    checks: {sliding: pass, restoring_force_held: fail}
  least_load_above_permanent:
    origin: derived
    like: setra
    inputs: {F_d: null, G_k: 789 kN, Q_k: 2000 kN}
    verdict: out_of_scope
    checks: {permanent_within_G_k: fail}
  measures:
    origin: derived
    like: setra
    inputs: {F_xy_d: 150 kN}
    verdict: pass
    values: {volume: 26880 cm³, height: 112.00 mm}
  # 1.4 × 8.5 = 11.9 mm and 1.4 × 8.6 = 12.04 mm, beside inner layers of 12 mm.
  cover_8_5:
    origin: derived
    like: setra
    inputs: {t_cover: 8.5 mm}
    listed: {thick_covers: false}
  cover_8_6: {origin: derived, like: setra, inputs: {t_cover: 8.6 mm}, listed: {thick_covers: true}}
  # A horizontal force. Sétra's bearing has A · G = 216 kN and R_xy = 180 kN.
  force_above_restoring:
    origin: derived
    like: setra
    inputs: {F_xy_d: -200 kN}
    verdict: pass
    values: {v_xy_force: 77.778 mm, eps_q_force: 0.9259, eps_t_force: 5.2505, A_r_force: 184211 mm²}
    warnings: {force_reduces_area: false}
    listed: {force_shears: true, force_modulus: true, restraint: false}
  force_equals_restoring:
    origin: derived
    like: setra
    inputs: {F_xy_d: 180 kN}
    absent: [v_xy_force, eps_q_force, eps_t_force, A_r_force]
    checks: {shear_strain_from_force: not_applicable, total_strain_with_force: not_applicable}
    listed: {force_shears: false, force_modulus: false}
  force_on_limit:
    origin: derived
    like: setra
    inputs: {F_xy_d: 216 kN}
    verdict: pass
  force_beyond:
    origin: derived
    like: setra
    inputs: {F_xy_d: 217 kN}
    verdict: fail
    checks: {shear_strain_from_force: fail, shear_strain: pass, sliding: pass}
  total_with_force_within:
    origin: derived
    like: setra
    inputs: {rotation_across_a: 22.8 ‰}
    verdict: pass
    warnings: {force_reduces_area: true}
  total_with_force_beyond:
    origin: derived
    like: setra
    inputs: {rotation_across_a: 22.9 ‰}
    verdict: fail
    checks: {total_strain_with_force: fail, total_strain: pass}
  braking:
    origin: derived
    like: setra
    inputs: {t_cover: 2.5 mm, F_d: 4000 kN, F_d_min: 2500 kN, F_xy_d: 400 kN, v_x: 40 mm}
    verdict: fail
    values: {v_xy_force: 142.59 mm, eps_q_force: 1.8519, eps_q: 0.51948, A_r: 206500 mm²}
    checks: {shear_strain_from_force: fail}
  braking_on_anchors:
    origin: derived
    like: braking
    inputs: {anchored: yes}
    verdict: fail
    listed: {force_not_stated: false}
  braking_not_stated:
    origin: derived
    like: braking_on_anchors
    inputs: {F_xy_d: null}
    verdict: pass
    listed: {force_not_stated: true}
  braking_on_a_restraint:
    origin: derived
    like: braking
    inputs: {restrained: yes}
    verdict: pass
    absent: [v_xy_force]
    listed: {restraint: true}
  braking_with_doubled_modulus:
    description: 40 / 77 + (300 − 112.21) / 432
    origin: derived
    like: braking
    inputs: {F_xy_d: 300 kN}
    readings: {force_modulus: doubled}
    verdict: pass
    values: {eps_q_force: 0.95418}
  force_on_round_bearing:
    origin: derived
    like: round_bearing
    inputs: {F_xy_d: 200 kN}
    values: {v_xy_force: 78.569 mm, A_r_force: 186656 mm²}
  # On 184211 mm², the total strain is 7 at 21.7 ‰, the plates need 3.24 mm, and σ is 24.43 N/mm².
  area_left_for_strain:
    origin: derived
    like: setra
    inputs: {rotation_across_a: 21.6 ‰, t_s: 3.25 mm, contact_strength: 24.5 N/mm²}
    warnings: {force_reduces_area: false}
  no_area_left_for_plates:
    origin: derived
    like: setra
    inputs: {t_s: 3.24 mm}
    verdict: pass
    warnings: {force_reduces_area: true}
  no_area_left_for_contact:
    origin: derived
    like: setra
    inputs: {contact_strength: 24.4 N/mm²}
    verdict: pass
    warnings: {force_reduces_area: true}
  no_area_left_for_buckling:
    origin: derived
    like: setra
    inputs: {n: 7}
    verdict: pass
    warnings: {force_reduces_area: true}
  no_area_left_for_friction:
    description: 0.1 × 1000 kN + 0.3 N/mm² × 230100 mm² × (1 − 58.819 / 390)
    origin: derived
    like: braking
    inputs: {contact: steel, F_d: 3000 kN, F_d_min: 1000 kN, F_xy_d: -165 kN, v_x: 10 mm}
    verdict: pass
    values: {F_friction: 167.26 kN, F_friction_force: 158.62 kN}
    warnings: {force_reduces_area: true}
  area_left_for_friction:
    origin: derived
    like: no_area_left_for_friction
    inputs: {F_xy_d: 155 kN}
    verdict: pass
    warnings: {force_reduces_area: false}
  area_left_for_friction_as_printed:
    origin: derived
    like: no_area_left_for_friction
    inputs: {}
    readings: {friction: as_printed}
    values: {F_friction_force: 78.159 kN}
  force_beside_displacement_along_b:
    description: With 50 mm along b, the resultant of 71.296 mm has 50.825 mm along a
    origin: derived
    like: braking
    inputs: {F_xy_d: 200 kN, v_x: -10 mm, v_y: -50 mm, contact_strength: 21.5 N/mm²}
    verdict: pass
    values: {A_r_force: 180613 mm²}
    warnings: {force_reduces_area: true}
  # Friction under a light load. 3 N/mm² on 188 800 mm² is 566.4 kN.
  light_friction:
    origin: derived
    like: setra
    inputs: {F_d_min: 100 kN, F_d_permanent: 790 kN, F_xy_d: 180 kN}
    verdict: fail
    values: {mu_e: 1.7992, mu_limit: 0.4000, F_friction: 40.00 kN}
    checks: {sliding: fail}
    listed: {friction_limit: true}
  light_friction_as_printed:
    origin: derived
    like: light_friction
    inputs: {contact: steel}
    readings: {friction: as_printed}
    values: {mu_limit: 0.1333, F_friction: 13.33 kN}
  light_friction_and_restoring_force:
    origin: derived
    like: light_friction
    inputs: {F_xy_d: 0 kN}
    checks: {sliding: pass, restoring_force_held: fail}
  friction_just_limited:
    origin: derived
    like: light_friction
    inputs: {F_d_min: 560 kN}
    verdict: pass
    values: {F_friction: 224.00 kN}
  friction_not_limited:
    origin: derived
    like: light_friction
    inputs: {F_d_min: 570 kN}
    values: {F_friction: 226.92 kN}
    absent: [mu_limit]
    listed: {friction_limit: false}
  permanent_assumed:
    origin: derived
    like: setra
    inputs: {F_d_min: 567 kN}
    verdict: pass
    warnings: {permanent_load_assumed: true}
  permanent_assumed_and_short:
    origin: derived
    like: setra
    inputs: {F_d_min: 566 kN}
    verdict: fail
    warnings: {permanent_load_assumed: false}
  permanent_stated:
    origin: derived
    like: setra
    inputs: {F_d_permanent: 790 kN}
    warnings: {permanent_load_assumed: false}
  # A rotation of 6.7 ‰ needs a load of 986 kN.
  least_load_too_light:
    origin: derived
    like: setra
    inputs: {rotation_across_a: 6.7 ‰}
    verdict: pass
    warnings: {lighter_load_lifts: true}
  permanent_load_too_light:
    origin: derived
    like: least_load_too_light
    inputs: {F_d_min: 1000 kN, F_d_permanent: 980 kN}
    warnings: {lighter_load_lifts: true}
  G_k_too_light:
    origin: derived
    like: anchored_bearing
    inputs: {F_d: null, G_k: 980 kN, Q_k: 2000 kN, rotation_across_a: 6.7 ‰}
    verdict: pass
    warnings: {lighter_load_lifts: true}
  G_k_too_light_beside_F_d:
    origin: derived
    like: G_k_too_light
    inputs: {F_d: 4500 kN, Q_k: null}
    warnings: {lighter_load_lifts: true}
  G_k_heavy_enough:
    origin: derived
    like: G_k_too_light
    inputs: {G_k: 990 kN}
    warnings: {lighter_load_lifts: false}
  no_least_load_and_no_rotation:
    origin: derived
    like: anchored_bearing
    inputs: {F_d_min: 0 kN, rotation_across_a: 0 ‰}
    verdict: pass
    warnings: {lighter_load_lifts: false}
  no_least_load_and_a_trace_of_rotation:
    origin: derived
    like: no_least_load_and_no_rotation
    inputs: {rotation_across_a: 0.01 ‰}
    verdict: pass
    warnings: {lighter_load_lifts: true}
  fifth_of_load_too_light:
    origin: derived
    like: anchored_bearing
    inputs: {F_d: 4900 kN, rotation_across_a: 6.7 ‰}
    verdict: pass
    warnings: {rotation_needs_load: true}
  fifth_of_load_enough:
    origin: derived
    like: fifth_of_load_too_light
    inputs: {F_d: 5000 kN}
    warnings: {rotation_needs_load: false}
  # 3 N/mm² on the whole plate is 690.3 kN.
  pressure_only_when_displaced:
    origin: derived
    like: setra
    inputs: {F_d_permanent: 690 kN}
    verdict: pass
    warnings: {pressure_needs_displacement: true}
  pressure_at_rest:
    origin: derived
    like: setra
    inputs: {F_d_permanent: 691 kN}
    warnings: {pressure_needs_displacement: false}
  # Limits that the summary does not print
  largest:
    origin: derived
    like: setra
    inputs: {a: 1200 mm, b: 1200 mm}
    checks: {greatest_sides: pass}
    listed: {greatest_size: false}
  too_long:
    origin: derived
    like: setra
    inputs: {b: 1201 mm}
    verdict: out_of_scope
    checks: {greatest_sides: fail}
    listed: {greatest_size: true}
  largest_round:
    origin: derived
    like: round_bearing
    inputs: {D: 1200 mm}
    checks: {greatest_diameter: pass}
    listed: {greatest_size: false}
  too_wide_round:
    origin: derived
    like: round_bearing
    inputs: {D: 1201 mm}
    verdict: out_of_scope
    checks: {greatest_diameter: fail}
    listed: {greatest_size: true}
  thinnest_layers:
    origin: derived
    like: setra
    inputs: {t_i: 5 mm, side_cover: 4 mm}
    warnings: {unusual_layers: false, thin_side_cover: false}
  layers_too_thin:
    origin: derived
    like: setra
    inputs: {t_i: 4.9 mm, side_cover: 3.9 mm}
    warnings: {unusual_layers: true, thin_side_cover: true}
  thickest_layers:
    origin: derived
    like: setra
    inputs: {t_i: 25 mm}
    warnings: {unusual_layers: false}
  layers_too_thick:
    origin: derived
    like: setra
    inputs: {t_i: 25.1 mm}
    warnings: {unusual_layers: true}
  impossible_build_up:
    origin: derived
    like: setra
    inputs: {n: 0, t_i: 0 mm, t_s: 0 mm, t_cover: -1 mm, side_cover: -1 mm}
    refused: [n, t_i, t_s, t_cover, side_cover]
