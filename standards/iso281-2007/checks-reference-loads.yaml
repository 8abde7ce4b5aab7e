# Equivalent loads.
# Expected values are from the reference implementation in the project's tests, written apart from these rules.
examples:
  reference_table_3_at_0_single:
    title: a single row at 0°, between the rows of Table 3, by ball size
    calculated: the reference implementation
    case: {type: deep_groove_ball, Z: 10, Dw: 10, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 241}, expect: {e: 0.2019653, X: 0.56, Y: 2.176358}}
      - {case: {Fa: 825}, expect: {e: 0.2679765, Y: 1.646188}}
      - {case: {Fa: 1656}, expect: {e: 0.316, Y: 1.394}}
      - {case: {Fa: 4138}, expect: {e: 0.396, Y: 1.106}}
      - {case: {Fa: 5858}, expect: {e: 0.428, Y: 1.024}}
  reference_table_3_at_0_double:
    title: a double row at 0°, between the rows of Table 3, by static rating
    calculated: the reference implementation
    case: {type: deep_groove_ball, i: 2, C0: 14000, f0: 14, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 241}, expect: {e: 0.2019653, Y: 2.176358, X: 0.56}}
      - {case: {Fa: 825}, expect: {e: 0.2679765, Y: 1.646188}}
      - {case: {Fa: 1656}, expect: {e: 0.316, Y: 1.394}}
      - {case: {Fa: 4138}, expect: {e: 0.396, Y: 1.106}}
      - {case: {Fa: 5858}, expect: {e: 0.428, Y: 1.024}}
  reference_table_3_at_5_single:
    title: a single row at 5°, between the rows of Table 3, by ball size
    calculated: the reference implementation
    case: {type: angular_contact_ball, alpha: 5, Z: 10, Dw: 10, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 241}, expect: {e: 0.2019653, X: 0.56, Y: 2.176358}}
      - {case: {Fa: 825}, expect: {e: 0.2679765, Y: 1.646188}}
      - {case: {Fa: 1656}, expect: {e: 0.316, Y: 1.394}}
      - {case: {Fa: 4138}, expect: {e: 0.396, Y: 1.106}}
      - {case: {Fa: 5858}, expect: {e: 0.428, Y: 1.024}}
  reference_table_3_at_5_double:
    title: a double row at 5°, between the rows of Table 3, by static rating
    calculated: the reference implementation
    case: {type: angular_contact_ball, alpha: 5, i: 2, C0: 28000, f0: 14, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 242}, expect: {e: 0.2419653, Y: 3.53659, Y1: 2.628439, X: 0.78}}
      - {case: {Fa: 831}, expect: {e: 0.315977, Y: 2.676149, Y1: 1.990115}}
      - {case: {Fa: 1660}, expect: {e: 0.376, Y: 2.268, Y1: 1.682}}
      - {case: {Fa: 4152}, expect: {e: 0.47, Y: 1.798, Y1: 1.338}}
      - {case: {Fa: 5882}, expect: {e: 0.508, Y: 1.666, Y1: 1.24}}
  reference_table_3_at_10_single:
    title: a single row at 10°, between the rows of Table 3, by ball size
    calculated: the reference implementation
    case: {type: angular_contact_ball, alpha: 10, Z: 10, Dw: 10, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 241}, expect: {e: 0.3019653, X: 0.46, Y: 1.812197}}
      - {case: {Fa: 825}, expect: {e: 0.3679765, Y: 1.476129}}
      - {case: {Fa: 1656}, expect: {e: 0.416, Y: 1.296}}
      - {case: {Fa: 4138}, expect: {e: 0.51, Y: 1.064}}
      - {case: {Fa: 5858}, expect: {e: 0.54, Y: 1.006}}
  reference_table_3_at_10_double:
    title: a double row at 10°, between the rows of Table 3, by static rating
    calculated: the reference implementation
    case: {type: angular_contact_ball, alpha: 10, i: 2, C0: 28000, f0: 14, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 245}, expect: {e: 0.302, Y: 2.948, Y1: 2.1, X: 0.75}}
      - {case: {Fa: 840}, expect: {e: 0.368, Y: 2.398, Y1: 1.708}}
      - {case: {Fa: 1680}, expect: {e: 0.416, Y: 2.108, Y1: 1.498}}
      - {case: {Fa: 4200}, expect: {e: 0.51, Y: 1.73, Y1: 1.23}}
      - {case: {Fa: 5950}, expect: {e: 0.54, Y: 1.636, Y1: 1.166}}
  reference_table_3_at_15_single:
    title: a single row at 15°, between the rows of Table 3, by ball size
    calculated: the reference implementation
    case: {type: angular_contact_ball, alpha: 15, Z: 10, Dw: 10, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 241}, expect: {e: 0.3879769, X: 0.44, Y: 1.442081}}
      - {case: {Fa: 825}, expect: {e: 0.4419648, Y: 1.272082}}
      - {case: {Fa: 1656}, expect: {e: 0.482, Y: 1.162}}
      - {case: {Fa: 4138}, expect: {e: 0.554, Y: 1.012}}
      - {case: {Fa: 5858}, expect: {e: 0.56, Y: 1}}
  reference_table_3_at_15_double:
    title: a double row at 15°, between the rows of Table 3, by static rating
    calculated: the reference implementation
    case: {type: angular_contact_ball, alpha: 15, i: 2, C0: 28000, f0: 14, Fr: 100}
    within: 0.0001 %
    variations:
      - {case: {Fa: 250}, expect: {e: 0.3880447, Y: 2.345754, Y1: 1.617821, X: 0.72}}
      - {case: {Fa: 856}, expect: {e: 0.4419663, Y: 2.066124, Y1: 1.42809}}
      - {case: {Fa: 1714}, expect: {e: 0.482, Y: 1.886, Y1: 1.308}}
      - {case: {Fa: 4282}, expect: {e: 0.554, Y: 1.648, Y1: 1.132}}
      - {case: {Fa: 6066}, expect: {e: 0.56, Y: 1.63, Y1: 1.12}}
  reference_table_3_steep:
    title: between the angles of Table 3
    calculated: the reference implementation
    case: {type: angular_contact_ball, Z: 10, Dw: 10, Fr: 1000, Fa: 2000}
    within: 0.0001 %
    variations:
      - {case: {alpha: 12, i: 1}, expect: {e: 0.4603478, X: 0.452, Y: 1.195536}}
      - {case: {alpha: 17, i: 1}, expect: {e: 0.5261739, X: 0.436, Y: 1.076261}}
      - {case: {alpha: 22, i: 1}, expect: {e: 0.614, X: 0.422, Y: 0.948}}
      - {case: {alpha: 32, i: 1}, expect: {e: 0.86, X: 0.382, Y: 0.72}}
      - {case: {alpha: 42, i: 1}, expect: {e: 1.22, X: 0.342, Y: 0.542}}
      - {case: {alpha: 12, i: 2}, expect: {e: 0.4603478, X: 0.738, Y: 1.94342, Y1: 1.367159}}
      - {case: {alpha: 17, i: 2}, expect: {e: 0.5261739, X: 0.712, Y: 1.750696, Y1: 1.19687}}
      - {case: {alpha: 22, i: 2}, expect: {e: 0.614, X: 0.688, Y: 1.542, Y1: 1.022}}
      - {case: {alpha: 32, i: 2}, expect: {e: 0.86, X: 0.618, Y: 1.172, Y1: 0.732}}
      - {case: {alpha: 42, i: 2}, expect: {e: 1.22, X: 0.558, Y: 0.882, Y1: 0.518}}
  reference_radial_loads:
    title: equations 3, 14 and 15, Tables 3 and 8
    calculated: the reference implementation
    case: {Fr: 4000}
    within: 0.0001 %
    variations:
      - {case: {type: self_aligning_ball, alpha: 10, Fa: 500}, expect: {e: 0.2644905, P: 5190.969}}
      - {case: {type: self_aligning_ball, alpha: 10, Fa: 3000}, expect: {e: 0.2644905, P: 13659}}
      - {case: {type: self_aligning_ball, alpha: 10, i: 1, Fa: 500}, expect: {e: 0.2644905, P: 4000}}
      - {case: {type: self_aligning_ball, alpha: 10, i: 1, Fa: 3000}, expect: {e: 0.2644905, P: 8405.538}}
      - {case: {type: magneto_ball, Fa: 500}, expect: {e: 0.2, P: 4000}}
      - {case: {type: magneto_ball, Fa: 3000}, expect: {e: 0.2, P: 9500}}
      - {case: {type: tapered_roller, alpha: 15, Fa: 500}, expect: {e: 0.4019238, P: 4000}}
      - {case: {type: tapered_roller, alpha: 15, Fa: 3000}, expect: {e: 0.4019238, P: 6078.461}}
      - {case: {type: spherical_roller, alpha: 10, Fa: 500}, expect: {e: 0.2644905, P: 5276.038}}
      - {case: {type: spherical_roller, alpha: 10, Fa: 3000}, expect: {e: 0.2644905, P: 14079.28}}
      - {case: {type: cylindrical_roller}, expect: {P: 4000}}
      - {case: {type: deep_groove_ball, C0: 9000, f0: 13, Fa: 300}, expect: {P: 4000}}
      - {case: {type: deep_groove_ball, C0: 9000, f0: 13, Fr: 0, Fa: 1500}, expect: {P: 1948.188}}
      - {case: {type: deep_groove_ball, Z: 9, Dw: 8, i: 2, Fa: 2500}, expect: {P: 5485.974}}
      - case: {type: deep_groove_ball, C0: 9000, f0: 13, arrangement: tandem, count: 3, Fa: 2500}
        expect: {P: 5990.926}
      - {case: {type: deep_groove_ball, C0: 9000, f0: 13, arrangement: paired, Fa: 2500}, expect: {P: 5089.241}}
      - {case: {type: angular_contact_ball, alpha: 40, Fa: 2000}, expect: {P: 4000}}
      - {case: {type: angular_contact_ball, alpha: 15, C0: 9000, f0: 13, Fa: 2500}, expect: {P: 4308.845}}
      - case: {type: angular_contact_ball, alpha: 15, Z: 12, Dw: 8, arrangement: paired, Fa: 900}
        expect: {P: 5227.407}
      - {case: {type: tapered_roller, alpha: 15, arrangement: paired, Fa: 2500}, expect: {P: 8931.185}}
  reference_catalogue_factors:
    title: the angle is recovered from e or Y
    calculated: the reference implementation
    case: {Fr: 4000, Fa: 3000}
    within: 0.0001 %
    variations:
      - {case: {type: tapered_roller, e: 0.37}, expect: {P: 6464.865}}
      - {case: {type: tapered_roller, Y2: 1.6}, expect: {P: 6400}}
      - {case: {type: spherical_roller, e: 0.28}, expect: {P: 13447.86}}
      - {case: {type: spherical_roller, Y2: 3.6, Fa: 500}, expect: {P: 5208.955}}
      - {case: {type: self_aligning_ball, e: 0.28}, expect: {P: 13046.43}}
      - {case: {type: self_aligning_ball, Y2: 3.5, Fa: 500}, expect: {P: 5130.769}}
  reference_thrust_loads:
    title: equations 10, 11, 20 and 21, Tables 5 and 11
    calculated: the reference implementation
    case: {type: thrust_ball, direction: double, Fr: 1000}
    within: 0.0001 %
    variations:
      - {case: {alpha: 47}, expect: {e: 1.346, X1: 1.256, Y1: 0.582, X2: 0.688}}
      - {case: {alpha: 57}, expect: {e: 1.942, X1: 1.72, Y1: 0.556, X2: 0.854}}
      - {case: {alpha: 67}, expect: {e: 2.98, X1: 2.54, Y1: 0.536, X2: 1.148}}
      - {case: {alpha: 77}, expect: {e: 5.638, X1: 4.678, Y1: 0.52, X2: 1.968}}
      - {case: {alpha: 84.5}, expect: {e: 13.57, X1: 11.161, Y1: 0.511, X2: 4.563}}
      - {case: {alpha: 85.5}, expect: {e: 15.88276, X1: 13.05209, Y1: 0.5136109, X2: 5.326893}}
      - {case: {alpha: 60, Fa: 1500}, expect: {P: 2725}}
      - {case: {alpha: 60, Fa: 5000, direction: single}, expect: {P: 5920}}
      - {case: {alpha: 60, Fa: 1500, direction: single}, unavailable: [P], warnings: [unsuitable_load_direction]}
      - {case: {Fr: 0, Fa: 5000}, expect: {P: 5000}}
      - {case: {type: thrust_tapered_roller, alpha: 50, Fa: 1500}, expect: {e: 1.78763, P: 2792.63}}
      - {case: {type: thrust_tapered_roller, alpha: 50, Fa: 5000}, expect: {P: 6191.754}}
      - {case: {type: thrust_cylindrical_roller, Fr: 0, Fa: 5000}, expect: {P: 5000}}
