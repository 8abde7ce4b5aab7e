# Results that others have published. The tolerances allow for their rounding and chart reading.
examples:
  gost_annex_c:
    published: GOST 18855-2013 (ISO 281:2007), Annex C, the example at 40°
    case: {type: angular_contact_ball, Z: 27, Dw: 7.5, Dpw: 82.42, alpha: 40}
    within: 0.3 %
    variations:
      - {expect: {fc: 51.1, C: 18651}}
      - {case: {groove_design: thrust_type}, expect: {Car: 23493}}
  fag_6205:
    published: FAG's rating of the 6205, with the geometry given by the CWRU Bearing Data Center
    case: {type: deep_groove_ball, Z: 9, Dw: 7.94, Dpw: 39.04}
    expect: {C: 14000}
    within: 2 %
  nsk_combined_load:
    published: NSK Rolling Bearings catalogue, 5.7 example 3, which uses the ISO table
    case: {type: deep_groove_ball, C: 29100, C0: 17900, f0: 14, Fr: 2500, Fa: 1000, n: 900}
    expect: {Y: 1.67, P: 3070, L10h: 15800}
    within: 1 %
  jtekt_modified_life:
    published: JTEKT Ball and Roller Bearings BS004, examples 2 and 3
    case: {type: deep_groove_ball, C: 50900, C0: 24000, Cu: 1850, f0: 13.2, Dpw: 65, Fr: 3500, Fa: 1000, n: 800,
           nu: 20, eC: 0.5, reliability: 96}
    expect: {P: 3780, L10h: 50900, nu1: 21.7, kappa: 0.92, aISO: 7.7, Lnmh: 216000}
    within: 1.5 %
  nsk_spherical_roller:
    published: NSK Rolling Bearings catalogue, 5.7 example 4
    case: {type: spherical_roller, C: 505000, e: 0.3, Y1: 2.4, Fr: 45000, Fa: 8000, n: 500}
    expect: {P: 64200, L10h: 32000}
    within: 1.5 %
  nsk_7208_pair:
    published: NSK Rolling Bearings catalogue, the 7208A as a pair
    case: {type: angular_contact_ball, alpha: 30, C: 35500, C0: 25100, arrangement: back_to_back}
    expect: {C_set: 57500, C0_set: 50500}
    within: 1 %
  skf_tapered_tandem:
    published: SKF catalogue, the T7FC 050 in tandem
    case: {type: tapered_roller, C: 134000, C0: 137000, arrangement: tandem, count: 2}
    expect: {C_set: 229000, C0_set: 275000}
    within: 1 %
  skf_basic_life:
    published: SKF General Catalogue, example 1
    case: {type: deep_groove_ball, C: 55300, Fr: 10000, n: 3000}
    expect: {L10: 169, L10h: 940}
    within: 0.2 %
