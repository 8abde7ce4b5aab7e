format: 1
id: units
version: "1.1.0"
title: Units
description: >-
  The units in which a value may be given; base = factor × value + offset. The factors follow from the definitions of
  the inch (25.4 mm), the pound (0.45359237 kg) and standard gravity (9.80665 m/s²). A revolution counts as one, not 2π.
part: true

units:
  N:
    title: force
    us: lbf
    aliases: [newton, newtons]
    others:
      daN: {factor: 10}
      kN: {factor: 1000}
      MN: {factor: 1000000}
      kgf: {factor: 9.80665, aliases: [kp]}
      tf: {factor: 9806.65}
      lbf: {factor: 4.4482216152605, aliases: [lb, lbs]}
      kip: {factor: 4448.2216152605, aliases: [kips, klbf]}
  mm:
    title: length
    us: in
    others:
      µm: {factor: 0.001, aliases: [um, micron]}
      cm: {factor: 10}
      m: {factor: 1000}
      in: {factor: 25.4, aliases: [inch, inches, '"']}
      ft: {factor: 304.8}
  N·mm:
    title: moment
    us: lbf·in
    others:
      N·m: {factor: 1000}
      kN·m: {factor: 1000000}
      lbf·in: {factor: 112.9848290276167, aliases: [in·lbf]}
      lbf·ft: {factor: 1355.8179483314004, aliases: [ft·lbf]}
  deg:
    title: angle
    aliases: [°, degree, degrees, Grad]
    others:
      rad: {factor: 57.29577951308232}
      mrad: {factor: 0.05729577951308232}
      arcmin: {factor: 0.016666666666666666, aliases: ["'"]}
  r/min:
    title: speed
    aliases: [rpm, 1/min, /min, min-1, rev/min, U/min, tr/min, turn/min]
    others:
      r/s: {factor: 60, aliases: [rps, rev/s, 1/s, /s, s-1, 1/sec, U/s, tr/s, turn/s]}
      rad/s: {factor: 9.549296585513721}
      deg/s: {factor: 0.16666666666666666, aliases: [°/s]}
  1/min:
    title: frequency
    aliases: [/min, min-1, cpm, cycles/min]
    others:
      Hz: {factor: 60, aliases: [1/s, s-1]}
  mm²/s:
    title: kinematic viscosity
    aliases: [cSt, centistokes]
    others:
      St: {factor: 100}
      m²/s: {factor: 1000000}
  mPa·s:
    title: dynamic viscosity
    aliases: [cP]
    others:
      Pa·s: {factor: 1000}
  g/cm³:
    title: density
    others:
      kg/m³: {factor: 0.001}
  °C:
    title: temperature
    us: °F
    aliases: [C, degC, Celsius]
    others:
      °F: {factor: 0.5555555555555556, offset: -17.77777777777778, aliases: [F, degF, Fahrenheit]}
      K: {factor: 1, offset: -273.15, aliases: [kelvin]}
  MPa:
    title: stress
    us: psi
    aliases: [N/mm²]
    others:
      GPa: {factor: 1000}
      kgf/mm²: {factor: 9.80665}
      psi: {factor: 0.006894757293168361, aliases: [lbf/in²]}
  h:
    title: time
    aliases: [hr, hrs, hour, hours, Std]
    others:
      ms: {factor: 2.777777777777778e-7}
      s: {factor: 0.0002777777777777778, aliases: [sec, second, seconds]}
      min: {factor: 0.016666666666666666, aliases: [minute, minutes]}
      d: {factor: 24, aliases: [day, days]}
  10⁶ rev:
    title: life in revolutions
    aliases: [Mrev, million rev, million revolutions]
    others:
      rev: {factor: 0.000001, aliases: [revs, revolutions]}
  rev:
    title: revolutions
    aliases: [revs, revolutions]
    others:
      10⁶ rev: {factor: 1000000, aliases: [Mrev, million rev, million revolutions]}
  "%":
    title: percentage
    aliases: [percent, per cent]
  µm:
    title: film thickness or roughness
    aliases: [um, micron]
    others:
      nm: {factor: 0.001}
      mm: {factor: 1000}
      µin: {factor: 0.0254, aliases: [uin]}
