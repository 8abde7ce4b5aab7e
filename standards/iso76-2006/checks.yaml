examples:
  gost_annex_a:
    published: GOST 18854-2013 (ISO 76:2006), Annex A, the example at 60°
    case: {type: thrust_ball, Z: 27, Dw: 7.5, Dpw: 82.42, alpha: 60}
    expect: {f0: 57.82, C0: 76049}
    within: 0.2 %

# f0 is the ball load that gives the permitted Hertz stress, per Dw². The stresses are from NSK's Technical Report, the
# contact formulas and groove radii from ISO 281:2007. A radial bearing's rating is taken as Z/5 times that load.
checks:
  f0_grooved:
    title: f0 of grooved radial bearings gives 4200 MPa at the weaker ring
    rows_of: f0_ball
    let:
      inner: 2 + row_gamma / (1 - row_gamma) - 1 / 1.04
      outer: 2 - row_gamma / (1 + row_gamma) - 1 / 1.06
      m_inner:
        equation: 2 * (1 - m_inner) / m_inner * (ellipk(m_inner) / ellipe(m_inner) - 1) == 2 * (1 - 1 / 1.04) / inner
        between: [0.5, 0.9999]
      m_outer:
        equation: 2 * (1 - m_outer) / m_outer * (ellipk(m_outer) / ellipe(m_outer) - 1) == 2 * (1 - 1 / 1.06) / outer
        between: [0.5, 0.9999]
      weaker: min((ellipe(m_inner) / inner)^2 / sqrt(1 - m_inner), (ellipe(m_outer) / outer)^2 / sqrt(1 - m_outer))
    equal: [row_grooved, 4200^3 * 8 * pi / 3 * ((1 - 0.3^2) / 207000)^2 * weaker / 5]
    plus_minus: 0.054
  f0_self_aligning:
    title: f0 of self-aligning bearings gives 4600 MPa at the spherical outer raceway
    rows_of: f0_ball
    equal: [row_self_aligning, 4600^3 * 8 * pi / 3 * ((1 - 0.3^2) / 207000)^2 * (pi / 4 * (1 + row_gamma))^2 / 5]
    plus_minus: 0.051
  f0_thrust:
    title: f0 of thrust bearings gives 4200 MPa in a groove of 0.54 Dw
    rows_of: f0_ball
    let:
      inner: 2 + row_gamma / (1 - row_gamma) - 1 / 1.08
      m:
        equation: 2 * (1 - m) / m * (ellipk(m) / ellipe(m) - 1) == 2 * (1 - 1 / 1.08) / inner
        between: [0.5, 0.9999]
    equal: [row_thrust, 4200^3 * 8 * pi / 3 * ((1 - 0.3^2) / 207000)^2 * (ellipe(m) / inner)^2 / sqrt(1 - m)]
    plus_minus: 0.054
  f0_steps:
    title: the rows of f0 are evenly spaced
    rows_of: f0_ball
    equal: [100 * row_gamma, floor(100 * row_gamma + 0.5)]
  Y0_double_row:
    title: a double row has twice the Y0 of a single row
    rows_of: Y0_angular_contact
    equal: [row_double_row, 2 * row_single_row]
  Y0_smooth:
    title: Y0 falls by even steps as the angle grows
    rows_of: Y0_angular_contact
    smooth: row_single_row
    along: row_alpha
    plus_minus: 0.011
  Y0_meets_cotangent:
    title: at 45° balls in grooves have the Y0 of the other inclined contacts
    case: {alpha: 45}
    over: {i: [1, 2]}
    equal: ['at(Y0, type = "angular_contact_ball")', 'at(Y0, type = "tapered_roller")']
  P0_rises:
    title: more thrust never lowers the static equivalent load
    case: {Fr: 1000, alpha: 20}
    over:
      type: [deep_groove_ball, angular_contact_ball, self_aligning_ball, tapered_roller]
      Fa: {from: 0, to: 5000}
    never_falls: P0
    along: Fa
