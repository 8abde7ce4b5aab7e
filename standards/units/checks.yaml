checks:
  defined_amounts:
    title: each unit agrees with its definition, or with its neighbours
    basis: the inch is 25.4 mm, the pound 0.45359237 kg and standard gravity 9.80665 m/s²
    same_amounts:
      - [1 MN, 1000 kN, 100000 daN, 1000000 N]
      - [1 tf, 1000 kgf, 9.80665 kN]
      - [1 kip, 1000 lbf, 453.59237 kgf]
      - [1 ft, 12 in, 0.3048 m, 30.48 cm, 304800 µm, 304.8 mm]
      - [1 kN·m, 1000 N·m, 1000000 N·mm]
      - [1 lbf·ft, 12 lbf·in, 1.3558179483314 N·m]
      - [3.14159265358979 rad, 3141.59265358979 mrad, 10800 arcmin, 180 deg]
      - [6.28318530717959 rad/s, 360 deg/s, 1 r/s, 60 r/min]
      - [1 Hz, 60 cpm]
      - [1 m²/s, 10000 St, 1000000 mm²/s]
      - [1 Pa·s, 1000 mPa·s]
      - [1000 kg/m³, 1 g/cm³]
      - [212 °F, 373.15 K, 100 °C]
      - [-40 °F, 233.15 K, -40 °C]
      - [1 GPa, 1000 MPa]
      - [64516 psi, 45.359237 kgf/mm², 444.82216152605 MPa]
      - [1 d, 1440 min, 86400 s, 86400000 ms, 24 h]
      - [1 Mrev, 1000000 rev]
      - [1000000 µin, 25400000 nm, 25.4 mm]
