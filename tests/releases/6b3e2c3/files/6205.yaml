# A 6205 deep groove ball bearing on a motor shaft, rated from its geometry alone.
# The geometry is that published by the Case Western Reserve University Bearing Data Center.
designation: "6205"
type: deep_groove_ball
Z: 9
Dw: 7.94 mm
Dpw: 39.04 mm

Fr: 2 kN
Fa: 500 N
n: 1500 r/min

nu40: 68 mm²/s
temperature: 70 °C
contamination: normal_cleanliness
reliability: 99 %
