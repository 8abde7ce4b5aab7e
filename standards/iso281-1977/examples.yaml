# The edition has no worked example. These were calculated apart from the rules, from its formulas and tables.

examples:
  ratings_of_radial_ball_bearings:
    calculated: in plain Python from 4.1 and Table 1
    variations:
      - {case: {type: deep_groove_ball, Z: 9, Dw: 7.94, Dpw: 39.04}, expect: {C: 10786.9}}
      - {case: {type: deep_groove_ball, i: 2, Z: 12, Dw: 10, Dpw: 60}, expect: {C: 30408.3}}
      - {case: {type: deep_groove_ball, arrangement: paired, Z: 12, Dw: 10, Dpw: 60}, expect: {C_set: 30408.3}}
      - {case: {type: angular_contact_ball, alpha: 40, i: 2, Z: 14, Dw: 30, Dpw: 170}, expect: {C: 195321}}
      - {case: {type: self_aligning_ball, alpha: 12, Z: 14, Dw: 9, Dpw: 58}, expect: {C: 14005.4}}
      - {case: {type: magneto_ball, Z: 8, Dw: 4.5, Dpw: 19}, expect: {C: 2005.42}}
      - {case: {type: deep_groove_ball, Z: 40, Dw: 4, Dpw: 100}, unavailable: [C], warnings: [below_table]}
  ratings_of_thrust_ball_bearings:
    calculated: in plain Python from 5.1 and Table 3
    case: {type: thrust_ball}
    variations:
      - {case: {Z: 20, Dw: 8, Dpw: 60}, expect: {C: 24847.4}}
      - {case: {Z: 16, Dw: 32, Dpw: 190}, expect: {C: 253914}}
      - {case: {alpha: 60, Z: 27, Dw: 7.5, Dpw: 82.42}, expect: {C: 21981.4}}
      - {case: {alpha: 75, Z: 16, Dw: 32, Dpw: 190}, expect: {C: 246487}}
      - case: {Dw: 8, rows: [{Z: 20, Dpw: 60}, {Z: 26, Dpw: 80}]}
        expect: {C: 42045.6}
  table_3_is_extrapolated:
    calculated: on the line through the last two rows, and through the first two
    case: {type: thrust_ball, Z: 6}
    warnings: [fc_extrapolated]
    variations:
      - {case: {Dw: 18, Dpw: 50}, expect: {fc: 107.70}}
      - {case: {Dw: 4, Dpw: 500}, expect: {fc: 35.00}}
  ratings_of_roller_bearings:
    calculated: in plain Python from 6.1, 7.1.1 and Table 5; the thrust bearings with fc given, as Table 7 was not at hand
    case: {Z: 16, Dwe: 8, Lwe: 12, Dpw: 60}
    variations:
      - {case: {type: cylindrical_roller}, expect: {C: 45007.7}}
      - {case: {type: spherical_roller, alpha: 12}, expect: {C: 75685.9}}
      - {case: {type: thrust_cylindrical_roller, fc: 180}, expect: {C: 92834.9}}
      - {case: {type: thrust_spherical_roller, alpha: 50, fc: 170}, expect: {C: 74095.7}}
  life_of_a_6205:
    calculated: in plain Python from 4.1 to 4.3, with a1 = 0.21
    case: {type: deep_groove_ball, Z: 9, Dw: 7.94, Dpw: 39.04, Fr: 2000, Fa: 1000, n: 1500, reliability: 99, nu: 20, eC: 0.5}
    expect: {Y: 1.37240, P: 2492.40, L10: 81.0659, Lnmh: 189.154}
    warnings: [unused_input, inferred_rule]
    no_warnings: [static_rating_of_its_day, rating_of_its_day]
  relative_axial_load_by_static_rating:
    calculated: in plain Python from 4.2, 4.2.1 and Table 2
    warnings: [static_rating_of_its_day]
    variations:
      - {case: {type: deep_groove_ball, C0: 7800, Fr: 2000, Fa: 1000}, expect: {P: 2527.52}}
      - {case: {type: deep_groove_ball, C0: 7800, Z: 9, Dw: 7.94, Fr: 2000, Fa: 1000}, expect: {P: 2527.52}}
      - {case: {type: angular_contact_ball, alpha: 15, C0: 20000, Fr: 2000, Fa: 3000}, expect: {P: 4324.00}}
      - {case: {type: angular_contact_ball, alpha: 15, i: 2, C0: 20000, Fr: 0, Fa: 3000}, expect: {P: 4974.00}}
      - {case: {type: angular_contact_ball, alpha: 15, arrangement: tandem, C0: 20000, Fr: 2000, Fa: 3000}, expect: {P: 4656.90}}
  given_rating:
    calculated: (10/2)³ = 125 and 2^0.7 = 1.6245
    case: {type: deep_groove_ball, C: 10 kN, Fr: 2 kN}
    variations:
      - {expect: {L10: 125.00}, warnings: [rating_of_its_day], no_warnings: [inferred_rule, tandem_of_radial_contact]}
      - {case: {arrangement: tandem}, expect: {C_set: 16245}, warnings: [tandem_of_radial_contact]}

checks:
  table_2_axes_by_size:
    title: Fa/(Z Dw²) steps in multiples of 25 lbf/in²
    basis: AST prints the same rows in both unit systems.
    rows_of: XY_radial_ball
    let:
      step: 25 * 4.4482216152605 / 25.4^2
      exact: floor(row_by_size / step + 0.5) * step
    holds: abs(row_by_size - exact) <= 0.5 * 10^(floor(log10(exact)) - 2)
  table_2_axes_agree:
    title: the two relative axial loads of Table 2 differ by one constant and cos α, to their two figures
    basis: C0 is proportional to i Z Dw² cos α. The constant 12.25 is fitted to the 36 rows.
    rows_of: XY_radial_ball
    let:
      step: 25 * 4.4482216152605 / 25.4^2
      exact: floor(row_by_size / step + 0.5) * step / (12.25 * cos(row_alpha))
    holds: abs(row_by_rating - exact) <= 0.5 * 10^(floor(log10(exact)) - 1)
