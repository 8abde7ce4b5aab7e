remove: [a1_reliability, nu_least, poor_film, viscosity_too_low, speed_too_low, a2_offsets_poor_film]

replace:
  inputs:
    a2: {help: "Timken's factor for material, read from its manual."}
    a3: {help: "The product of Timken's factors for the operating conditions, read from its charts."}
    nu: {help: Does not enter this method.}
  rules:
    p: {formula: 10/3, source: {clause: rating life}}
    L10:
      formula: 90 * (C90_set / P)^p
      source: {clause: rating life, equation: for L10}
    a1:
      formula: 4.26 * ln(100 / reliability)^(2/3) + 0.05
      source: {clause: life factors, equation: for a1}

cite:
  Lnm: {clause: life factors, evidence: interpretation, note: "Timken's other factors are charts; they enter as a2 and a3, as in ISO 281:1990."}
  no_load: {clause: rating life, evidence: interpretation, note: The life equation divides by the load.}

limits:
  reliability_beyond_iso:
    when: not 90 <= reliability <= 99.95
    guards: [a1]
    severity: warning
    message: "{reliability} is outside 90 to 99.95 %, the range in which ISO 281:2007 tabulates this curve. Ask Timken whether it holds."
    source: {clause: life factors, evidence: interpretation, note: No range for the formula was at hand.}
