# The adjusted life. The user judges material and operating conditions; nothing computes them.

replace:
  inputs:
    reliability:
      if_unused: L10 and L10h are for 90 %; Lnm and Lnmh are for the given reliability.
    a2:
      help: For a material other than the usual bearing steel. The standard gives no values; ask the maker.
      default: 1
    a3:
      help: For lubrication and other conditions out of the ordinary. The standard gives no values; ask the maker.
      default: 1
    nu:
      help: Does not enter the life. It is only tested against the least viscosity for a3 = 1.
      output: ""
  rules:
    Lnm:
      title: adjusted rating life
      symbol: L_na
      formula: a1 * a2 * a3 * L10
      source: {clause: adjusted life, equation: for Lna, evidence: secondary, read_in: "ISO/TR 1281-2:2008"}
    Lnmh:
      title: adjusted rating life in hours
      symbol: L_nah
  tables:
    a1_reliability:
      source: {clause: adjusted life, table: of a1, evidence: secondary, read_in: "ISO/TR 1281-2:2008 Table 1 and NSK Technical Report 2.11"}
      rows:
        - [90, 1]
        - [95, 0.62]
        - [96, 0.53]
        - [97, 0.44]
        - [98, 0.33]
        - [99, 0.21]
  limits:
    no_load: {guards: [L10]}
    no_speed:
      guards: [L10h, Lnmh]
      message: The speed is 0, so there is no life in hours. Judge a bearing at rest by S0.

cite:
  a1: {clause: adjusted life, table: of a1, evidence: secondary, read_in: "ISO/TR 1281-2:2008 Table 1 and NSK Technical Report 2.11"}
  L10h: {document: conventions, clause: life in hours, evidence: derived}
  Lnmh: {document: conventions, clause: life in hours, evidence: derived}
  no_speed: {document: conventions, clause: life in hours, evidence: derived}

rules:
  nu_least:
    title: least viscosity for a3 = 1
    symbol: ν_min
    unit: mm²/s
    group: Lubrication
    source: {clause: operating conditions, evidence: secondary, read_in: NTN Ball and Roller Bearings}
    cases:
      - name: ball
        when: element == "ball"
        value: 13
      - name: roller
        when: element == "roller"
        value: 20
  poor_film:
    title: the oil is too thin or the speed too low for a3 = 1
    kind: flag
    group: Lubrication
    formula: (known(nu) and nu < nu_least) or (known(n) and known(Dpw) and n * Dpw < 10000)
    source: {clause: operating conditions, evidence: secondary, read_in: NTN Ball and Roller Bearings}

limits:
  # It guards nothing, so that the viscosity is still reported as not used in the life.
  viscosity_too_low:
    code: a3_too_high
    when: known(nu) and a3 >= 1 and nu < nu_least
    severity: warning
    message: "{nu} is below {nu_least}, so a3 should be below 1 or the adjusted life is too long. Ask the maker for a3."
    source: {clause: operating conditions, evidence: secondary, read_in: NTN Ball and Roller Bearings}
  speed_too_low:
    code: a3_too_high
    when: a3 >= 1 and 0 < n * Dpw < 10000
    guards: [Lnm]
    severity: warning
    message: "{n} times {Dpw} is below 10,000, so a3 should be below 1 or the adjusted life is too long. Ask the maker for a3."
    source: {clause: operating conditions, evidence: secondary, read_in: NTN Ball and Roller Bearings}
  a2_offsets_poor_film:
    when: a2 > 1 and (a3 < 1 or poor_film)
    guards: [Lnm]
    severity: warning
    message: "Better steel does not make up for poor lubrication: {a2} should not be above 1 where a3 is, or should be, below 1."
    source: {clause: operating conditions, evidence: secondary, read_in: NTN Ball and Roller Bearings}
