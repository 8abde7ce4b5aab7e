# The bearing of a conveyor's drive pulley. Its loads are in conveyor-duty.csv. The figures are made up.
title: Conveyor drive pulley
type: spherical_roller
C: 180 kN
C0: 200 kN
Cu: 22 kN
e: 0.24
Y1: 2.8
Y2: 4.2
Y0: 2.8
d: 65
D: 120
ISO_VG: 220
contamination: normal_cleanliness
