examples:
  viscosity_index:
    published: the worked examples of ASTM D2270, as its open implementations quote them
    variations:
      - {case: {nu40: 73.30, nu100: 8.86}, expect: {VI: 92}}
      - {case: {nu40: 22.83, nu100: 5.05}, expect: {VI: 156}}
      - {case: {nu40: 53.47, nu100: 7.80}, expect: {VI: 111}}

checks:
  line_through_both_viscosities:
    title: the viscosity-temperature line gives nu40 at 40 °C and nu100 at 100 °C
    over: {nu40: [15, 1000], nu100: [3, 12]}
    equal: ["at(nu, temperature = 40) / nu40", "at(nu, temperature = 100) / nu100", 1]
  thins_with_heat:
    title: oil thins as it warms
    over: {ISO_VG: [VG10, VG460], temperature: {from: -20, to: 150, points: 6}}
    falls: nu
    along: temperature
  index_round_trip:
    title: the nu100 found from an index has that index
    over: {nu40: [22, 680], VI: [0, 95, 180]}
    equal: [VI_of_viscosities, VI]
    plus_minus: 0.000001
  joint_index_100:
    title: the two formulas of the index meet at 100
    over: {nu100: [3, 10, 50]}
    continuous: VI_of_viscosities
    at: {nu40: nu40_index_100}
  joint_index_0_oils:
    title: the quadratics for oils of index 0 meet
    rows_of: reference_oils
    where: row_nu100 > 2
    continuous: nu40_index_0
    at: {nu100: row_nu100}
    within: 0.2 %
  joint_index_100_oils:
    title: the quadratics for oils of index 100 meet
    rows_of: reference_oils
    where: row_nu100 > 2
    continuous: nu40_index_100
    at: {nu100: row_nu100}
    within: 0.2 %
  grades_are_named_by_viscosity:
    title: a grade's number is its viscosity, rounded
    rows_of: viscosity_grades
    equal: [row_nu40, "number_in(row_ISO_VG, 1)"]
    plus_minus: 0.45
  grades_are_a_series:
    title: six grades make a decade, to two figures
    rows_of: viscosity_grades
    let: {step: 10^(floor(6 * log10(row_nu40) + 0.5) / 6), last_figure: 10^(floor(log10(row_nu40) + 1e-9) - 1)}
    equal: [row_nu40 / last_figure, step / last_figure]
    plus_minus: 0.5
