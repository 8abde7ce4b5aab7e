# The service of a fan's locating bearing, which is still to be chosen: for `solve` and `select`. The figures are made up.
title: Fan shaft
type: deep_groove_ball
Fr: 3 kN
n: 1450 r/min
ISO_VG: 68
temperature: 60 °C
contamination: normal_cleanliness
