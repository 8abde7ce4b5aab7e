# Each limit speaks on one side of its threshold and not on the other.
examples:
  limit_radial_share:
    title: the radial load of a single-direction thrust bearing
    calculated: the stated threshold, with a case on each side
    case: {type: thrust_ball, alpha: 45, Fa: 1}
    want: [P0]
    variations:
      - {case: {Fr: 0.439}, no_warnings: [static_radial_share_high]}
      - {case: {Fr: 0.441}, warnings: [static_radial_share_high]}
      - {case: {Fr: 0.669}, warnings: [static_radial_share_high]}
      - {case: {Fr: 0.671}, unavailable: [P0], warnings: [static_radial_share_too_high]}
      - {case: {Fr: 0.005, alpha: 89.5}, warnings: [static_radial_share_high]}
      - {case: {Fr: 0.5, alpha: 89.5}, warnings: [static_radial_share_too_high]}
      - {case: {Fr: 0.5, alpha: 90}, unavailable: [P0], no_warnings: [static_radial_share_too_high]}
  limit_static_loads:
    title: loads and ratings that deserve a word
    calculated: the stated threshold, with a case on each side
    case: {type: cylindrical_roller, C0: 1000, Fr: 100}
    want: [S0]
    variations:
      - {case: {Fr: 0}, unavailable: [S0], warnings: [no_load]}
      - {case: {Fa: 0.5}, warnings: [static_axial_load_ignored]}
      - {case: {Fr: 666}, no_warnings: [static_safety_low]}
      - {case: {Fr: 667}, warnings: [static_safety_low]}
      - {case: {Fr: 5000}, no_warnings: [suspicious_magnitude]}
      - {case: {Fr: 5001}, warnings: [suspicious_magnitude]}
      - {case: {C: 50000}, no_warnings: [suspicious_magnitude]}
      - {case: {C: 50001}, warnings: [suspicious_magnitude]}
      - {case: {C: 20}, no_warnings: [suspicious_magnitude]}
      - {case: {C: 19.99}, warnings: [suspicious_magnitude]}
  Y0_of_a_pair:
    title: a given Y0 is that of one bearing or of the pair
    calculated: the pair's Y0 at 30° is 0.66, and three quarters of that is 0.495
    case: {type: angular_contact_ball, alpha: 30, arrangement: paired, Fr: 1, Fa: 1}
    within: 0.0001 %
    variations:
      - {case: {Y0: 0.494}, expect: {P0: 1.988}}
      - {case: {Y0: 0.496}, expect: {P0: 1.496}}
  Y0_on_straight_rollers:
    title: a maker's Y0 for rollers at 0° adds to the whole radial load
    calculated: 1000 + 0.2 × 500
    within: 0.0001 %
    variations:
      - {case: {type: cylindrical_roller, Y0: 0.2, Fr: 1000, Fa: 500}, expect: {P0: 1100}}
  static_ranges:
    title: given values at the ends of their ranges, and beyond them
    calculated: the stated threshold, with a case on each side
    variations:
      - case: {C0: 0.5, f0: 0.5, C0_set: 0.5, X0: 0.5, Y0: 0, P0: 0, S0: 0.5, S0_least: 0.5}
        no_warnings: [invalid_input]
      - {case: {f0: 99.5, X0: 1, Y0: 30}, no_warnings: [invalid_input]}
      - {case: {f0: 100}, refused: invalid_input}
      - {case: {X0: 1.1}, refused: invalid_input}
      - {case: {Y0: 30.5}, refused: invalid_input}
