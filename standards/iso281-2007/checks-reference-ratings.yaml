# Ratings and the fatigue load limit.
# Expected values are from the reference implementation in the project's tests, written apart from these rules.
examples:
  reference_radial_ball_ratings:
    title: equations 1 and 2, Tables 1 and 2
    calculated: the reference implementation
    case: {Z: 11, Dw: 12, Dpw: 65}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball}, expect: {C: 33767.02}}
      - {case: {type: filling_slot_ball}, expect: {C: 28572.09}}
      - {case: {type: insert_ball}, expect: {C: 33767.02}}
      - {case: {type: magneto_ball}, expect: {C: 16456.71}}
      - {case: {type: deep_groove_ball, i: 2}, expect: {C: 51975.74}}
      - {case: {type: angular_contact_ball, alpha: 25, i: 2}, expect: {C: 51033.68}}
      - {case: {type: self_aligning_ball, alpha: 11}, expect: {C: 28732.95}}
      - {case: {type: deep_groove_ball, Dw: 25.35, Dpw: 150}, expect: {C: 129396.2}}
      - {case: {type: angular_contact_ball, alpha: 40, Dw: 25.45, Dpw: 150}, expect: {C: 105193.8}}
  reference_thrust_ball_ratings:
    title: equations 5 to 9, Table 4
    calculated: the reference implementation
    case: {type: thrust_ball, Z: 15, Dw: 9, Dpw: 160}
    within: 0.0001 %
    variations:
      - {case: {alpha: 90, Dw: 25.35}, expect: {C: 223943.3}}
      - {case: {alpha: 52, Dw: 25.35}, expect: {C: 186141.7}}
      - {case: {alpha: 90, Dw: 25.45}, expect: {C: 225644.3}}
      - {case: {alpha: 52, Dw: 25.45}, expect: {C: 187474.4}}
      - {case: {alpha: 67}, expect: {C: 24301}}
      - {case: {alpha: 74.5}, expect: {C: 24636.34}}
      - {case: {alpha: 75.5}, expect: {C: 24692.46}}
      - {case: {alpha: 89.5}, unavailable: [C]}
      - {case: {i: 2}, expect: {C: 41316.04}}
      - {case: {Z: ~, Dpw: ~, rows: [{Z: 14, Dpw: 60}, {Z: 21, Dpw: 85}]}, expect: {C: 57385.08}}
  reference_roller_ratings:
    title: equations 13 and 17 to 19, Tables 6, 7, 9 and 10
    calculated: the reference implementation
    case: {Z: 15, Dwe: 9, Lwe: 13, Dpw: 70}
    within: 0.0001 %
    variations:
      - {case: {type: cylindrical_roller}, expect: {C: 56794.71}}
      - {case: {type: needle_roller}, expect: {C: 56794.71}}
      - {case: {type: drawn_cup_needle_roller}, expect: {C: 51631.56}}
      - {case: {type: thrust_cylindrical_roller}, expect: {C: 110283}}
      - {case: {type: thrust_needle_roller}, expect: {C: 110283}}
      - {case: {type: tapered_roller, alpha: 15}, expect: {C: 55088.88}}
      - {case: {type: spherical_roller, alpha: 10}, expect: {C: 100436.9}}
      - {case: {type: thrust_spherical_roller, alpha: 50}, expect: {C: 98265.05}}
      - {case: {type: thrust_tapered_roller, alpha: 59.5}, expect: {C: 106839.6}}
      - {case: {type: thrust_tapered_roller, alpha: 60}, expect: {C: 104841.7}}
      - {case: {type: thrust_tapered_roller, alpha: 74.5}, expect: {C: 118002}}
      - {case: {type: thrust_tapered_roller, alpha: 75}, expect: {C: 116726.2}}
      - {case: {type: thrust_tapered_roller, alpha: 89.5}, unavailable: [C]}
      - case: {type: thrust_cylindrical_roller, Z: ~, Dpw: ~, rows: [{Z: 14, Dpw: 60}, {Z: 20, Lwe: 10, Dpw: 90}]}
        expect: {C: 182033.6}
  reference_table_7:
    title: between the rows of Table 7, whose closed form leaves the last digit open
    calculated: the reference implementation
    case: {type: cylindrical_roller, Dpw: 100}
    within: 0.0001 %
    variations:
      - {case: {Dwe: 1.4}, expect: {fc: 55.58}}
      - {case: {Dwe: 3.4}, expect: {fc: 68.18}}
      - {case: {Dwe: 5.4}, expect: {fc: 75.22}}
      - {case: {Dwe: 7.4}, expect: {fc: 80}}
      - {case: {Dwe: 9.4}, expect: {fc: 83.36}}
      - {case: {Dwe: 11.4}, expect: {fc: 85.8}}
      - {case: {Dwe: 13.4}, expect: {fc: 87.34}}
      - {case: {Dwe: 15.4}, expect: {fc: 88.32}}
      - {case: {Dwe: 17.4}, expect: {fc: 88.74}}
      - {case: {Dwe: 19.4}, expect: {fc: 88.76}}
      - {case: {Dwe: 21.4}, expect: {fc: 88.38}}
      - {case: {Dwe: 23.4}, expect: {fc: 87.74}}
      - {case: {Dwe: 25.4}, expect: {fc: 86.76}}
      - {case: {Dwe: 27.4}, expect: {fc: 85.56}}
      - {case: {Dwe: 29.4}, expect: {fc: 84.22}}
  reference_fc_near_ties:
    title: cells whose closed form lies halfway between two roundings
    calculated: the reference implementation
    case: {Dpw: 100}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, Dw: 37.9}, expect: {fc: 50.09}}
      - {case: {type: self_aligning_ball, alpha: 10, Dw: 9}, expect: {fc: 22.13592}}
      - {case: {type: magneto_ball, Dw: 19.1}, expect: {fc: 29.78}}
      - {case: {type: magneto_ball, Dw: 25.1}, expect: {fc: 34.57}}
      - {case: {type: thrust_ball, alpha: 50, Dw: 6}, expect: {fc: 61.12174}}
      - {case: {type: thrust_ball, alpha: 50, Dw: 13}, expect: {fc: 74.89102}}
      - {case: {type: thrust_ball, alpha: 45, Dw: 38}, expect: {fc: 82.10395}}
      - {case: {type: thrust_ball, alpha: 90, Dw: 25.1}, expect: {fc: 96.52}}
  reference_sets:
    title: pairs and tandem sets
    calculated: the reference implementation
    case: {C: 30000, C0: 20000}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, arrangement: paired}, expect: {C_set: 46170.14}}
      - {case: {type: deep_groove_ball, arrangement: paired, C: ~, Z: 9, Dw: 8, Dpw: 39}, expect: {C_set: 21875.17}}
      - {case: {type: angular_contact_ball, alpha: 40, arrangement: paired}, expect: {C_set: 48735.14}}
      - case: {type: tapered_roller, alpha: 15, arrangement: paired, Dpw: 50}
        expect: {C_set: 51434.64, Cu_set: 4878.049}
      - {case: {type: deep_groove_ball, arrangement: tandem, count: 3}, expect: {C_set: 64730.08}}
      - {case: {type: thrust_ball, arrangement: tandem, count: 3}, expect: {C_set: 64730.08}}
      - {case: {type: cylindrical_roller, arrangement: tandem, count: 3}, expect: {C_set: 70504.29}}
      - {case: {type: thrust_cylindrical_roller, arrangement: tandem, count: 3}, expect: {C_set: 70504.29}}
  reference_wide_grooves:
    title: f_c at the limits of the groove radii, and beyond them
    calculated: the reference implementation
    case: {Dw: 10, Dpw: 45}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, ri: 5.2, re: 5.3}, expect: {fc: 59.53333}, no_warnings: [wide_grooves]}
      - {case: {type: deep_groove_ball, ri: 5.201}, expect: {fc: 59.42664}, warnings: [wide_grooves]}
      - {case: {type: deep_groove_ball, re: 5.301}, expect: {fc: 58.58079}}
      - {case: {type: deep_groove_ball, ri: 5.1, re: 5.6}, expect: {fc: 55.80863}}
      - {case: {type: deep_groove_ball, ri: 5.5, re: 5.1}, expect: {fc: 42.54865}}
      - {case: {type: deep_groove_ball, i: 2, ri: 5.4, re: 5.6}, expect: {fc: 42.46476}}
      - {case: {type: angular_contact_ball, alpha: 30, i: 2, ri: 5.4, re: 5.6}, expect: {fc: 44.90284}}
      - {case: {type: magneto_ball, ri: 5.2}, expect: {fc: 32.27778}, no_warnings: [wide_grooves]}
      - {case: {type: magneto_ball, ri: 5.201}, expect: {fc: 32.27778}, warnings: [wide_grooves]}
      - {case: {type: magneto_ball, ri: 5.8, Dpw: 28}, expect: {fc: 28.98238}}
      - {case: {type: self_aligning_ball, alpha: 10, ri: 5.3}, expect: {fc: 35.10769}, no_warnings: [wide_grooves]}
      - {case: {type: self_aligning_ball, alpha: 10, ri: 5.301}, expect: {fc: 35.10769}, warnings: [wide_grooves]}
      - {case: {type: self_aligning_ball, alpha: 10, ri: 5.8, Dpw: 28}, expect: {fc: 31.29291}}
      - {case: {type: thrust_ball, ri: 5.4, re: 5.4}, expect: {fc: 93.08889}}
      - {case: {type: thrust_ball, ri: 5.401}, expect: {fc: 90.61579}}
      - {case: {type: thrust_ball, alpha: 60, re: 5.401}, expect: {fc: 74.73653}}
  reference_fatigue_limit:
    title: Annex B
    calculated: the reference implementation
    case: {Z: 9, Dpw: 60}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball, C0: 7800, Dpw: 99.5}, expect: {Cu: 354.5455}}
      - {case: {type: deep_groove_ball, C0: 78000, Dpw: 100.5}, expect: {Cu: 3536.624}}
      - {case: {type: cylindrical_roller, C0: 78000, Dpw: 100.5}, expect: {Cu: 9497.973}}
      - {case: {type: thrust_cylindrical_roller, C0: 780000, Dpw: 400}, expect: {Cu: 62757.08}}
      - case: {type: deep_groove_ball, Dw: 7.94, Dpw: 39.04, ri: 4.1288, re: 4.2082}
        expect: {Qu: 199.2123, Cu: 410.2179}
      - {case: {type: angular_contact_ball, alpha: 25, i: 2, Dw: 8, ri: 4.08, re: 4.4}, expect: {Cu: 676.0878}}
      - {case: {type: thrust_ball, alpha: 60, Dw: 20, Dpw: 200, ri: 10.8, re: 10.8}, expect: {Cu: 5776.643}}
      - {case: {type: self_aligning_ball, alpha: 10, Dw: 8, ri: 4.24, re: 32.73966}, expect: {Cu: 112.7576}}
      - {case: {type: tapered_roller, alpha: 15, Qu: 900}, expect: {Cu: 1919.227}}
      - {case: {type: thrust_tapered_roller, alpha: 70, Qu: 900}, expect: {Cu: 7611.51}}
  reference_axial_ratings:
    title: Annex C
    calculated: the reference implementation
    case: {C: 20000, Fa: 3000}
    within: 0.0001 %
    variations:
      - case: {type: angular_contact_ball, alpha: 40, groove_design: radial_type}
        expect: {Car: 31259.91, L10_axial: 1131.356}
      - case: {type: angular_contact_ball, alpha: 40, groove_design: thrust_type}
        expect: {Car: 25192.59, L10_axial: 592.1811}
      - {case: {type: thrust_ball, alpha: 60, groove_design: radial_type}, expect: {Caa: 24800, L10_axial: 564.9256}}
      - {case: {type: thrust_ball, alpha: 60, groove_design: thrust_type}, expect: {Caa: 20000, L10_axial: 296.2963}}
      - case: {type: thrust_ball, alpha: 89.5, groove_design: thrust_type, Fa: 0.5}
        expect: {L10_axial: 64000000000000}
