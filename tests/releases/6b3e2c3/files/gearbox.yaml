# The bearings of a two-stage gearbox, each at its own speed. The figures are made up.
title: Gearbox
bearings:
  - {name: input, quantity: 2, type: deep_groove_ball, C: 32.5 kN, Fr: 2100, n: 1450}
  - {name: middle, quantity: 2, type: cylindrical_roller, C: 62 kN, Fr: 7400, n: 410}
  - {name: output, quantity: 2, type: spherical_roller, C: 125 kN, Fr: 21 kN, n: 98}
  - {name: oil pump, type: deep_groove_ball, L10h: 150000}     # its maker states the life
