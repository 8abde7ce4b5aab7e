# Static ratings, loads and safety.
# Expected values are from the reference implementation in the project's tests, written apart from these rules.
examples:
  reference_static_ratings:
    title: the static rating of each family
    calculated: the reference implementation
    case: {Z: 12, Dpw: 70}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, Dw: 11}, expect: {C0: 21759.26}}
      - {case: {type: angular_contact_ball, Dw: 11, alpha: 25, i: 2}, expect: {C0: 40404.16}}
      - {case: {type: self_aligning_ball, Dw: 8, alpha: 10}, expect: {C0: 3630.395}}
      - {case: {type: magneto_ball, Dw: 8}, expect: {C0: 1843.2}}
      - {case: {type: thrust_ball, Dw: 11, alpha: 60}, expect: {C0: 69430.25}}
      - {case: {type: spherical_roller, Dwe: 9, Lwe: 12, alpha: 10}, expect: {C0: 98094.19}}
      - {case: {type: thrust_tapered_roller, Dwe: 9, Lwe: 12, alpha: 70}, expect: {C0: 256143.4}}
      - {case: {type: deep_groove_ball, Dw: 11, arrangement: tandem, count: 3}, expect: {C0_set: 65277.77}}
  reference_f0_near_ties:
    title: cells whose closed form lies halfway between two roundings
    calculated: the reference implementation
    case: {Dpw: 100}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, alpha: 0, Dw: 11.1}, expect: {f0: 16.08}}
      - {case: {type: deep_groove_ball, alpha: 0, Dw: 13.1}, expect: {f0: 15.58}}
      - {case: {type: self_aligning_ball, alpha: 10, Dw: 37.5}, expect: {f0: 3.6}}
      - {case: {type: thrust_ball, alpha: 60, Dw: 24.2}, expect: {f0: 51.83}}
      - {case: {type: thrust_ball, alpha: 60, Dw: 34.2}, expect: {f0: 47.93}}
      - {case: {type: thrust_ball, alpha: 60, Dw: 50.2}, expect: {f0: 41.83}}
  reference_static_loads:
    title: the static equivalent load and the safety factor
    calculated: the reference implementation
    case: {C0: 50000, Fr: 3000, Fa: 5000}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball}, expect: {P0: 4300, S0: 11.62791}}
      - {case: {type: deep_groove_ball, Fa: 500}, expect: {P0: 3000}}
      - {case: {type: cylindrical_roller}, expect: {P0: 3000}}
      - {case: {type: angular_contact_ball, alpha: 7}, expect: {P0: 4060}}
      - {case: {type: angular_contact_ball, alpha: 17}, expect: {P0: 3720}}
      - {case: {type: angular_contact_ball, alpha: 27}, expect: {P0: 3300}}
      - {case: {type: angular_contact_ball, alpha: 33}, expect: {P0: 3030}}
      - {case: {type: angular_contact_ball, alpha: 43}, expect: {P0: 3000}}
      - {case: {type: angular_contact_ball, alpha: 30, arrangement: paired}, expect: {P0: 6300, S0: 15.87302}}
      - {case: {type: tapered_roller, alpha: 15}, expect: {P0: 5605.256}}
      - {case: {type: spherical_roller, alpha: 10}, expect: {P0: 15476.82}}
      - {case: {type: thrust_tapered_roller, alpha: 50, Fr: 1000}, expect: {P0: 7741.033}}
      - {case: {type: thrust_ball, Fr: 0}, expect: {P0: 5000}}
      - {case: {type: thrust_ball}, unavailable: [P0]}
  reference_static_safety:
    title: the least safety factor
    calculated: the reference implementation
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, static_duty: quiet}, expect: {S0_least: 2}}
      - {case: {type: deep_groove_ball, static_duty: normal}, expect: {S0_least: 1}}
      - {case: {type: deep_groove_ball, static_duty: shock}, expect: {S0_least: 1.5}}
      - {case: {type: cylindrical_roller, static_duty: quiet}, expect: {S0_least: 3}}
      - {case: {type: cylindrical_roller, static_duty: normal}, expect: {S0_least: 1.5}}
      - {case: {type: cylindrical_roller, static_duty: shock}, expect: {S0_least: 3}}
      - {case: {type: thrust_spherical_roller}, expect: {S0_least: 4}}
      - {case: {type: drawn_cup_needle_roller}, expect: {S0_least: 3}}
