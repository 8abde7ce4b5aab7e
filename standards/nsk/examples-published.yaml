# The worked examples of the report and of the catalogue.

examples:
  catalogue_example_1:
    published: "NSK Rolling Bearings catalogue, 5.7 example 1"
    case: {type: deep_groove_ball, C: 29100, Fr: 2500, n: 900}
    expect: {fn: 0.333, fh: 3.88, L10h: 29000}
    no_warnings: [inferred_rule]
    within: 1 %
  catalogue_example_4:
    published: "NSK Rolling Bearings catalogue, 5.7 example 4"
    case: {type: spherical_roller, C: 505000, e: 0.3, Y1: 2.4, Fr: 45000, Fa: 8000, n: 500}
    expect: {P: 64200, L10h: 32000}
    within: 1.5 %
  catalogue_example_5:
    published: "NSK Rolling Bearings catalogue, 5.7 example 5: the second bearing induces 3474 − 2000 N"
    case: {type: tapered_roller, n: 600}
    within: 1 %
    variations:
      - {case: {C: 43000, e: 0.38, Y: 1.6, Fr: 3931}, expect: {Fa_induced: 1474, P: 3931, L10h: 80400}}
      - {case: {C: 38000, e: 0.83, Y: 0.73, Fr: 1569, Fa: 3474}, expect: {P: 3164, L10h: 109750}}
  catalogue_pair:
    published: "NSK Rolling Bearings catalogue, 7208A as a pair"
    case: {type: angular_contact_ball, alpha: 30, C: 35500, C0: 25100, arrangement: back_to_back}
    expect: {C_set: 57500, C0_set: 50500}
    within: 1 %
  front_wheels:
    published: "NSK Technical Report 2.6, read from a nomogram; its kilometres stand here as hours"
    within: 1 %
    variations:
      - {case: {bearings: [{L10h: 280000}, {L10h: 320000}]}, expect: {L10h_system: 160000}}
      - {case: {bearings: [{L10h: 160000}, {L10h: 160000}]}, expect: {L10h_system: 85000}}
  life_at_98_percent:
    published: "NSK Technical Report 2.11"
    case: {type: deep_groove_ball, L10: 600, n: 1000, reliability: 98}
    expect: {L10h: 10000, a1: 0.33, Lnmh: 3300}
    within: 0.002 %
  film_example_1:
    published: "NSK Technical Report 2.13.2 example 1 and 2.13.3"
    case: {type: deep_groove_ball, d: 60, D: 130, n: 1000, film_R: 3.0, film_A: 0.31, film_D: 1.76}
    variations:
      - {case: {film_R: ~}, expect: {film_R: 3.00}}
      - {case: {Hi: 1}, expect: {film_T: 1.50, Lambda: 2.5, dmn: 95000}}
  film_example_2:
    published: "NSK Technical Report 2.13.2 example 2 and 2.13.3"
    case: {type: cylindrical_roller, d: 200, D: 360, n: 2500, film_R: 5.7, film_A: 0.13, film_D: 4.8}
    variations:
      - {case: {film_R: ~}, expect: {film_R: 5.70, Lambda: 3.6}}
      - {case: {Hi: 0.76}, expect: {film_T: 1.00, Lambda_flooded: 3.6, Lambda: 2.7, dmn: 700000}}
  timken_rating:
    published: "NSK Technical Report 2.15"
    case: {type: tapered_roller}
    variations:
      - {case: {C90: 1000}, expect: {C: 3857}, warnings: [rating_converted]}
      - {case: {C_basis: 1000, L_basis: 90000000 rev}, expect: {C: 3857}}
      - {case: {C: 3857}, expect: {C90: 1000}, no_warnings: [rating_converted]}
