# Defaults, and each input check on both sides of its threshold.
examples:
  defaults:
    title: what is taken where the case is silent
    calculated: the conventions of this set
    within: 0.0001 %
    variations:
      - case: {type: deep_groove_ball, d: 25, D: 52, Fr: 1000}
        expect: {Dpw: 38.5, alpha: 0, Fa: 0, count: 1, rows_acting: 1, reliability: 90}
      - {case: {type: thrust_ball, Fa: 1000, arrangement: tandem}, expect: {alpha: 90, Fr: 0, count: 2}}
      - {case: {type: tapered_roller, arrangement: paired}, expect: {count: 2, rows_acting: 2}}
      - {case: {type: tapered_roller, i: 2}, expect: {rows_acting: 2}}
  elements_fit:
    title: six elements of 10 mm just fill a pitch circle of 20 mm
    calculated: their centres make a regular hexagon
    case: {Z: 6, Dpw: 20}
    variations:
      - {case: {type: deep_groove_ball, Dw: 10}, no_warnings: [elements_do_not_fit]}
      - {case: {type: deep_groove_ball, Dw: 10.000015}, refused: elements_do_not_fit}
      - {case: {type: needle_roller, Dwe: 10}, no_warnings: [elements_do_not_fit]}
      - {case: {type: needle_roller, Dwe: 10.000015}, refused: elements_do_not_fit}
      - {case: {type: thrust_ball, rows: [{Dw: 10}]}, no_warnings: [elements_do_not_fit]}
      - {case: {type: thrust_ball, rows: [{Dw: 10.000015}]}, refused: elements_do_not_fit}
      - {case: {type: deep_groove_ball, d: 15, D: 25, Dw: 5}, no_warnings: [elements_do_not_fit]}
      - {case: {type: deep_groove_ball, d: 15, D: 25, Dw: 5.01}, refused: elements_do_not_fit}
  impossible_diameters:
    title: diameters in the wrong order
    calculated: the stated threshold, with a case on each side
    case: {d: 20, D: 40}
    variations:
      - {case: {Dpw: 20.1}, no_warnings: [pitch_outside_bearing]}
      - {case: {Dpw: 20}, refused: pitch_outside_bearing}
      - {case: {Dpw: 40}, refused: pitch_outside_bearing}
      - {case: {D: 20}, refused: bore_not_below_outside}
  angle_and_type:
    title: the contact angle must suit the type
    calculated: the stated threshold, with a case on each side
    variations:
      - {case: {type: deep_groove_ball, alpha: 0}, no_warnings: [angle_contradicts_type]}
      - {case: {type: deep_groove_ball, alpha: 0.5}, refused: angle_contradicts_type}
      - {case: {type: tapered_roller, alpha: 0}, refused: angle_contradicts_type}
      - {case: {type: tapered_roller, alpha: 0.99}, warnings: [suspicious_angle]}
      - {case: {type: tapered_roller, alpha: 1}, no_warnings: [suspicious_angle]}
      - {case: {type: tapered_roller, alpha: 45}, no_warnings: [angle_contradicts_type]}
      - {case: {type: tapered_roller, alpha: 45.1}, refused: angle_contradicts_type}
      - {case: {type: thrust_ball, alpha: 45}, no_warnings: [angle_contradicts_type]}
      - {case: {type: thrust_ball, alpha: 44.9}, refused: angle_contradicts_type}
  arrangement_and_type:
    title: the arrangement must suit the count and the type
    calculated: the stated threshold, with a case on each side
    variations:
      - {case: {type: tapered_roller, count: 1}, no_warnings: [count_contradicts_arrangement]}
      - {case: {type: tapered_roller, count: 2}, refused: count_contradicts_arrangement}
      - {case: {type: tapered_roller, arrangement: paired, count: 2}, no_warnings: [count_contradicts_arrangement]}
      - {case: {type: tapered_roller, arrangement: paired, count: 3}, refused: count_contradicts_arrangement}
      - {case: {type: tapered_roller, arrangement: tandem, count: 2}, no_warnings: [count_contradicts_arrangement]}
      - {case: {type: tapered_roller, arrangement: tandem, count: 1}, refused: count_contradicts_arrangement}
      - {case: {type: spherical_roller, arrangement: paired}, refused: arrangement_contradicts_type}
      - {case: {type: thrust_ball, arrangement: paired}, refused: arrangement_contradicts_type}
      - {case: {type: magneto_ball, arrangement: paired}, refused: arrangement_contradicts_type}
      - {case: {type: thrust_ball, arrangement: tandem, direction: double}, refused: arrangement_contradicts_type}
      - {case: {type: magneto_ball, i: 1}, no_warnings: [rows_contradict_type]}
      - {case: {type: magneto_ball, i: 2}, refused: rows_contradict_type}
      - {case: {type: thrust_ball, i: 1, rows: [{Z: 9}]}, no_warnings: [rows_contradict_type]}
      - {case: {type: thrust_ball, i: 2, rows: [{Z: 9}]}, refused: rows_contradict_type}
  wrong_units:
    title: values that look like metres, kN or a fraction
    calculated: the stated threshold, with a case on each side
    variations:
      - {case: {type: insert_ball, D: 1.5, Dw: 0.2}, no_warnings: [suspicious_length]}
      - {case: {type: needle_roller, Dpw: 1.5, Dwe: 0.2, Lwe: 0.2}, no_warnings: [suspicious_length]}
      - {case: {D: 1.49}, warnings: [suspicious_length]}
      - {case: {Dpw: 1.49}, warnings: [suspicious_length]}
      - {case: {type: insert_ball, Dw: 0.19}, warnings: [suspicious_length]}
      - {case: {type: needle_roller, Dwe: 0.19}, warnings: [suspicious_length]}
      - {case: {type: needle_roller, Lwe: 0.19}, warnings: [suspicious_length]}
      - {case: {d: 5, D: 100, C: 500}, no_warnings: [suspicious_length, suspicious_magnitude]}
      - {case: {d: 4.99, D: 100, C: 499}, warnings: [suspicious_length, suspicious_magnitude]}
      - {case: {reliability: 1}, refused: reliability_as_fraction}
      - {case: {reliability: 1.1}, no_warnings: [reliability_as_fraction]}
  shared_ranges:
    title: given values at the ends of their ranges, and beyond them
    calculated: the stated threshold, with a case on each side
    variations:
      - case: {d: 0.4, Dpw: 0.5, D: 0.6, Dw: 0.1, Dwe: 0.1, Lwe: 0.1, element_diameter: 0.1, C: 0.5, fw: 0.5, a2: 0.5,
               a3: 0.5, a4: 0.5}
        no_warnings: [invalid_input]
      - case: {count: 1, rows_acting: 1, Z: 3, i: 1, alpha: 0, gamma: 0, Fr: 0, Fa: 0, n: 0}
        no_warnings: [invalid_input]
      - {case: {rows_acting: 2, alpha: 90, gamma: 0.99, reliability: 99.99}, no_warnings: [invalid_input]}
      - {case: {count: 0}, refused: invalid_input}
      - {case: {rows_acting: 0}, refused: invalid_input}
      - {case: {rows_acting: 3}, refused: invalid_input}
      - {case: {Z: 2}, refused: invalid_input}
      - {case: {i: 0}, refused: invalid_input}
      - {case: {alpha: 90.1}, refused: invalid_input}
      - {case: {gamma: 1}, refused: invalid_input}
      - {case: {reliability: 100}, refused: invalid_input}

checks:
  double_row_types:
    title: self-aligning ball and spherical roller bearings have two rows
    over: {type: [self_aligning_ball, spherical_roller]}
    equal: [i, 2]
  single_row_types:
    title: the other types have one row
    rows_of: bearing_types
    where: row_type not in ["self_aligning_ball", "spherical_roller"]
    equal: [row_usual_rows, 1]
