# The tables against the formulas that they were computed from, and against one another.
checks:
  table_2_single_row:
    title: f_c of single-row bearings follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_radial_ball
    let:
      x: row_gamma
      W: (2 * 0.52 / (2 * 0.52 - 1))^0.41
      ball_contact: x^0.3 * (1 - x)^1.39 / (1 + x)^(1/3) * (1 + (1.04 * ((1 - x) / (1 + x))^1.72)^(10/3))^-0.3
    equal: [row_single_row, 98.0665 * 0.41 * 0.95 * W * ball_contact]
    plus_minus: 0.051
  table_2_double_row:
    title: f_c of double-row radial contact bearings follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_radial_ball
    let:
      x: row_gamma
      W: (2 * 0.52 / (2 * 0.52 - 1))^0.41
      ball_contact: x^0.3 * (1 - x)^1.39 / (1 + x)^(1/3) * (1 + (1.04 * ((1 - x) / (1 + x))^1.72)^(10/3))^-0.3
    equal: [row_double_row, 98.0665 * 0.41 * 0.90 * W * ball_contact]
    plus_minus: 0.051
  table_2_self_aligning:
    title: f_c of self-aligning bearings follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_radial_ball
    let:
      x: row_gamma
      W: (2 * 0.53 / (2 * 0.53 - 1))^0.41
      R: (0.53 * 2 / (1 + x) / (2 * 0.53 - 1))^0.41
      ball_contact: x^0.3 * (1 - x)^1.39 / (1 + x)^(1/3) * (1 + (1.04 * ((1 - x) / (1 + x))^1.72 * R)^(10/3))^-0.3
    equal: [row_self_aligning, 98.0665 * 0.41 * 1 * W * ball_contact]
    plus_minus: 0.051
  table_2_magneto:
    title: f_c of magneto bearings follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_radial_ball
    let:
      x: row_gamma
      W: (2 * 0.52 / (2 * 0.52 - 1))^0.41
      R: (0.52 * 2 / (2 * 0.52 - 1))^0.41
      ball_contact: x^0.3 * (1 - x)^1.39 / (1 + x)^(1/3) * (1 + (1.04 * ((1 - x) / (1 + x))^1.72 * R)^(10/3))^-0.3
    equal: [row_magneto, 98.0665 * 0.41 * 0.95 * W * ball_contact]
    plus_minus: 0.051

  table_4_inclined:
    title: f_c of thrust ball bearings below 90° follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_thrust_ball
    over: {angle: [45, 60, 75]}
    where: angle == 45 and row_gamma <= 0.3 or angle == 60 and row_gamma <= 0.2 or row_gamma <= 0.1
    let:
      x: row_gamma
      W: (2 * 0.535 / (2 * 0.535 - 1))^0.41
      ball_contact: x^0.3 * (1 - x)^1.39 / (1 + x)^(1/3) * (1 + ((1 - x) / (1 + x))^(1.72 * 10/3))^-0.3
    equal: ["fc_thrust_ball.fc(alpha = angle, gamma = x)", 98.0665 * 0.90 * (1 - sin(angle) / 3) * W * ball_contact]
    plus_minus: 0.051
  table_4_at_90:
    title: f_c of thrust ball bearings at 90° follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_thrust_ball
    equal: [row_at_90, 98.0665 * 0.90 * 2/3 * (2 * 0.535 / (2 * 0.535 - 1))^0.41 * row_gamma^0.3 * 2^-0.3]
    plus_minus: 0.051

  table_7_closed_form:
    title: f_c of radial roller bearings follows its closed form
    basis: ISO/TR 1281-1:2008; its constant 0.377 has three figures, hence the wider tolerance
    rows_of: fc_radial_roller
    let:
      x: row_gamma
      roller_contact: x^(2/9) * (1 - x)^(29/27) / (1 + x)^(1/4) * (1 + (1.04 * ((1 - x) / (1 + x))^(143/108))^4.5)^(-2/9)
    equal: [row_fc, 551.13373 * 0.377 * 0.83 * roller_contact]
    plus_minus: 0.1

  table_10_at_50:
    title: f_c of thrust roller bearings at 50° follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_thrust_roller
    let:
      x: row_gamma
      roller_contact: x^(2/9) * (1 - x)^(29/27) / (1 + x)^(1/4) * (1 + ((1 - x) / (1 + x))^(143/108 * 4.5))^(-2/9)
    equal: [row_at_50, 551.13373 * 0.73 * (1 - 0.15 * sin(50)) * roller_contact]
    plus_minus: 0.051
  table_10_at_65:
    title: f_c of thrust roller bearings at 65° follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_thrust_roller
    let:
      x: row_gamma
      roller_contact: x^(2/9) * (1 - x)^(29/27) / (1 + x)^(1/4) * (1 + ((1 - x) / (1 + x))^(143/108 * 4.5))^(-2/9)
    equal: [row_at_65, 551.13373 * 0.73 * (1 - 0.15 * sin(65)) * roller_contact]
    plus_minus: 0.051
  table_10_at_80:
    title: f_c of thrust roller bearings at 80° follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_thrust_roller
    let:
      x: row_gamma
      roller_contact: x^(2/9) * (1 - x)^(29/27) / (1 + x)^(1/4) * (1 + ((1 - x) / (1 + x))^(143/108 * 4.5))^(-2/9)
    equal: [row_at_80, 551.13373 * 0.73 * (1 - 0.15 * sin(80)) * roller_contact]
    plus_minus: 0.051
  table_10_at_90:
    title: f_c of thrust roller bearings at 90° follows its closed form
    basis: ISO/TR 1281-1:2008
    rows_of: fc_thrust_roller
    equal: [row_at_90, 472.45388 * 0.73 * (1 - 0.15) * row_gamma^(2/9)]
    plus_minus: 0.051

  table_3_load_columns:
    title: the two columns of the relative axial load differ by the cosine of the angle
    rows_of: XY_radial_ball
    equal: [row_by_rating * cos(row_alpha), row_by_size]
    within: 0.7 %
  table_3_load_steps:
    title: the relative axial loads are multiples of 25 lbf/in²
    rows_of: XY_radial_ball
    let: {multiple: row_by_size / (25 * 4.4482216 / 25.4^2)}
    equal: [multiple, floor(multiple + 0.5)]
    within: 0.45 %
  table_3_single_row_joint:
    title: the two formulas for P of a single row meet at Fa/Fr = e
    rows_of: XY_radial_ball
    equal: ["X_radial_ball.single_row(alpha = row_alpha) + row_Y2_single * row_e_single", 1]
    within: 0.75 %
  table_3_double_row_joint:
    title: the two formulas for P of a double row meet at Fa/Fr = e
    rows_of: XY_radial_ball
    equal: ["X_radial_ball.double_row(alpha = row_alpha) + row_Y2_double * row_e_double", 1 + row_Y1_double * row_e_double]
    within: 0.75 %
  table_3_double_over_single:
    title: from 10° on, Y of a double row is 2^0.7 times that of a single row
    basis: under thrust one row carries the load, and the rating is that of two
    rows_of: XY_radial_ball
    where: row_alpha >= 10
    equal: [row_Y2_double, 2^0.7 * row_Y2_single]
    plus_minus: 0.013
  table_3_e_rises:
    title: e never falls as the relative axial load grows
    rows_of: XY_radial_ball
    never_falls: row_e_single + row_e_double
    along: row_by_size
    per: [row_alpha]
  table_3_Y_falls:
    title: Y never rises as the relative axial load grows
    rows_of: XY_radial_ball
    never_rises: row_Y2_single + row_Y1_double + row_Y2_double
    along: row_by_size
    per: [row_alpha]
  table_3_X_falls:
    title: X falls by even steps as the angle grows from 10°
    rows_of: X_radial_ball
    where: row_alpha >= 10
    smooth: row_single_row + row_double_row
    along: row_alpha
    plus_minus: 0.011

  table_5_e:
    title: e of thrust ball bearings follows the formula in the table's last row
    rows_of: XY_thrust_ball
    equal: [row_e, 1.25 * tan(row_alpha)]
    plus_minus: 0.0051
  table_5_X1:
    title: X1 of thrust ball bearings follows the formula in the table's last row
    rows_of: XY_thrust_ball
    equal: [row_X1, 20/13 * tan(row_alpha) * (1 - sin(row_alpha) / 3)]
    plus_minus: 0.0051
  table_5_Y1:
    title: Y1 of thrust ball bearings follows the formula in the table's last row
    rows_of: XY_thrust_ball
    equal: [row_Y1, 10/13 * (1 - sin(row_alpha) / 3)]
    plus_minus: 0.0051
  table_5_X2:
    title: X2 of thrust ball bearings follows the formula in the table's last row
    rows_of: XY_thrust_ball
    equal: [row_X2, 1.25 * tan(row_alpha) * (1 - 2/3 * sin(row_alpha))]
    plus_minus: 0.0051

  table_12_weibull:
    title: a1 is the three-parameter Weibull curve, rounded to two figures
    basis: ISO/TR 1281-2:2008
    rows_of: a1_reliability
    let:
      curve: 0.95 * (ln(100 / row_reliability) / ln(100 / 90))^(2/3) + 0.05
      last_figure: 10^(floor(log10(curve * 0.999)) - 1)
    equal: [row_a1 / last_figure, curve / last_figure]
    plus_minus: 0.5
  table_13_order:
    title: each range of eC runs downwards, and a large bearing fares no worse than a small one
    rows_of: eC_guide
    holds: >-
      0 <= row_small_least <= row_small_most <= row_large_most <= 1
      and row_small_least <= row_large_least <= row_large_most
  annex_a_oil_order:
    title: a dirtier figure gives a lower eC
    rows_of: oil_figures
    over: {Dpw: [100, 2000]}
    falls: row_c1 * (1 - row_c2 / Dpw^(1/3))
    along: row_figure
    per: [row_lubrication]
  annex_a_grease_order:
    title: dirtier grease gives a lower eC
    rows_of: grease_figures
    over: {Dpw: [100, 2000]}
    falls: row_c1 * (1 - row_c2 / Dpw^(1/3))
    along: row_figure

  grooves_give_table_2:
    title: with the radii behind Table 2, the formula for wide grooves gives that table
    case: {Dpw: 100, alpha: 0}
    over:
      type: [deep_groove_ball, magneto_ball, self_aligning_ball]
      i: [1, 2]
      Dw: {from: 1, to: 40, points: 4}
    equal: [fc_of_grooves, fc_tabled]
    plus_minus: 0.051
  grooves_give_table_4:
    title: with the radii behind Table 4, the formula for wide grooves gives that table
    case: {type: thrust_ball, Dw: 10, Dpw: 100}
    over: {alpha: [45, 60, 75, 90], gamma: [0.01, 0.05, 0.1]}
    equal: [fc_of_grooves, fc_tabled]
    plus_minus: 0.051
