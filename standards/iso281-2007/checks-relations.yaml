# The formulas meet at their joints, and move the right way. Each tolerance is what the printed constants leave.
checks:
  joint_ball_size:
    title: the ratings for small and large balls meet at 25.4 mm
    case: {Z: 14, Dpw: 200}
    over: {type: [angular_contact_ball, thrust_ball], alpha: [30, 60, 90]}
    where: thrust_bearing == (alpha > 45)
    continuous: C
    at: {Dw: 25.4}
    within: 0.001 %
  joint_thrust_ball_angle:
    title: f_c of thrust ball bearings has no step at 75°
    case: {type: thrust_ball, Dw: 10, Dpw: 100}
    continuous: fc
    at: {alpha: 75}
  joint_table_5_formulas:
    title: Table 5 meets its formulas at 85°
    case: {type: thrust_ball, direction: double, Fr: 1000}
    over: {Fa: [1000, 50000]}
    continuous: P
    at: {alpha: 85}
    within: 0.1 %
  joint_e_grooved:
    title: P of radial contact and angular contact ball bearings has no step at Fa/Fr = e
    case: {type: angular_contact_ball, Z: 10, Dw: 10}
    over:
      alpha: [5, 10, 15, 25, 40, 45]
      i: [1, 2]
      Fa: [250, 1200, 6000]
    continuous: P
    at: {Fr: Fa / e}
    within: 1 %
  joint_e_between_angles:
    title: between the rows for 15° and 20°, the step of P at Fa/Fr = e stays small
    basis: e and Y are each interpolated linearly, as Table 3 prescribes, so their product is too large by up to 4 %
    case: {type: angular_contact_ball, Z: 10, Dw: 10, alpha: 17.5}
    over: {i: [1, 2], Fa: [100, 1000, 8000]}
    continuous: P
    at: {Fr: Fa / e}
    within: 2.2 %
  joint_e_radial_contact:
    title: P of deep groove and magneto bearings has no step at Fa/Fr = e
    case: {C0: 10000, f0: 14}
    over:
      type: [deep_groove_ball, magneto_ball]
      Fa: {from: 100, to: 6000, points: 9, spacing: log}
    continuous: P
    at: {Fr: Fa / e}
    within: 1 %
  joint_e_inclined:
    title: P of self-aligning ball and of radial roller bearings has no step at Fa/Fr = e
    case: {Fr: 1000, alpha: 12}
    over: {type: [self_aligning_ball, tapered_roller, spherical_roller], i: [1, 2]}
    continuous: P
    at: {Fa: e * Fr}
    within: 0.35 %
  joint_e_thrust:
    title: P of double-direction thrust bearings has no step at Fa/Fr = e
    case: {Fr: 1000, direction: double}
    over: {type: [thrust_ball, thrust_tapered_roller], alpha: [50, 60, 72, 85, 88]}
    continuous: P
    at: {Fa: e * Fr}
    within: 0.6 %
  joint_speed:
    title: the two reference viscosities nearly meet at 1000 r/min
    basis: equations 28 and 29 as printed leave a step of 2.3 %
    over: {Dpw: [10, 1000]}
    continuous: nu1
    at: {n: 1000}
    within: 2.3 %
  joint_kappa:
    title: the equations of aISO meet at κ = 0.4, 1 and 4
    case: {eC: 1, P: 1000}
    over:
      type: [deep_groove_ball, thrust_ball, cylindrical_roller, thrust_cylindrical_roller]
      Cu_set: [20, 200, 600]
      joint: [0.4, 1, 4]
    continuous: aISO
    at: {kappa: joint}
    within: 0.1 %
  joint_fatigue_limit:
    title: Cu has no step at 100 mm
    case: {C0: 100000}
    over: {type: [deep_groove_ball, cylindrical_roller]}
    continuous: Cu
    at: {Dpw: 100}

  trend_rating:
    title: a larger bearing of the same proportions has a higher rating
    case: {Z: 12, Lwe: 10}
    over:
      type: [deep_groove_ball, thrust_ball, cylindrical_roller, thrust_cylindrical_roller]
      Dpw: {from: 10, to: 1000, points: 9, spacing: log}
    set: {Dw: Dpw / 6, Dwe: Dpw / 6}
    rises: C
    along: Dpw
  trend_groove:
    title: a wider groove never raises f_c
    case: {Dw: 10, Dpw: 80}
    over: {type: [deep_groove_ball, thrust_ball], ri: {from: 5.05, to: 6, points: 20}}
    never_rises: fc
    along: ri
  trend_axial_load:
    title: more thrust gives a higher equivalent load
    case: {C0: 10000, f0: 14, Fr: 1000, alpha: 12}
    over:
      type: [angular_contact_ball, self_aligning_ball, tapered_roller]
      Fa: {from: 600, to: 6000, points: 10, spacing: log}
    rises: P
    along: Fa
  trend_load:
    title: more load gives a shorter modified life
    case: {C: 50000, Cu: 2000, eC: 0.5, kappa: 1.5}
    over:
      type: [deep_groove_ball, thrust_ball, cylindrical_roller, thrust_cylindrical_roller]
      P: {from: 100, to: 25000, points: 12, spacing: log}
    falls: Lnm
    along: P
  trend_kappa:
    title: a thicker film never lowers aISO, with EP additives or without
    case: {Cu: 2000, P: 5000, eC: 0.5}
    over:
      type: [deep_groove_ball, thrust_ball, cylindrical_roller, thrust_cylindrical_roller]
      ep_additives: [false, true]
      kappa: {from: 0.11, to: 5, points: 15, spacing: log}
    never_falls: aISO
    along: kappa
  trend_contamination:
    title: a cleaner lubricant never lowers aISO
    case: {Cu: 2000, P: 1000, kappa: 2}
    over:
      type: [deep_groove_ball, thrust_ball, cylindrical_roller, thrust_cylindrical_roller]
      eC: {from: 0, to: 1}
    never_falls: aISO
    along: eC
  trend_reference_viscosity:
    title: a faster bearing needs a thinner oil
    case: {Dpw: 100}
    over: {n: {from: 2, to: 100000, points: 25, spacing: log}}
    falls: nu1
    along: n
  trend_reliability:
    title: a higher reliability gives a lower a1
    rows_of: a1_reliability
    falls: row_a1
    along: row_reliability

  aISO_floor:
    title: at κ = 0.1 the film term vanishes, so aISO is 0.1 whatever the load
    basis: Figures 3 to 6
    case: {kappa: 0.1, eC: 1, P: 1000, Cu: 1000}
    over: {type: [deep_groove_ball, thrust_ball, cylindrical_roller, thrust_cylindrical_roller]}
    equal: [aISO, 0.1]
    within: 1 %
  aISO_thrust_from_radial:
    title: a thrust bearing has the aISO of a radial one under 3 (balls) or 2.5 (rollers) times the load
    case: {Cu: 500, P: 1000, eC: 0.8}
    over: {kappa: [0.15, 0.3, 0.5, 0.8, 1.5, 3.5]}
    equal:
      - at(aISO, type = "thrust_ball") / at(aISO, type = "deep_groove_ball", P = 3000)
      - at(aISO, type = "thrust_needle_roller") / at(aISO, type = "needle_roller", P = 2500)
      - 1
  pair_is_double_row:
    title: a pair has the rating of one double-row bearing
    case: {Z: 12, Dw: 10, Dwe: 10, Lwe: 12, Dpw: 70, gamma: 0.14, alpha: 20}
    over: {type: [deep_groove_ball, angular_contact_ball, tapered_roller]}
    equal: ['at(C_set, arrangement = "paired")', "at(C, i = 2)"]
