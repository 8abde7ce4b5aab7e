# Annex B. The advanced method serves where the groove radii, or the limit of one contact, are known.

inputs:
  Cu:
    title: fatigue load limit
    help: Of one bearing, from its catalogue (often Pu); estimated from C0 if left out.
    symbol: C_u
    unit: N
    aliases: [Pu, Cur, Cua, fatigue_load_limit]
    range: {above: 0}
    describes: bearing
    group: Ratings
    output: secondary
    routes:
      - name: advanced
        when: not given(rows) and (given(Qu) or (given(ri) and given(re)))
        cases:
          - name: radial_ball
            when: family == "radial_ball"
            formula: 0.2288 * Z * Qu * i * cos(alpha) * Cu_size_factor
            source: {clause: Annex B, equation: ["B.10", "B.11"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
          - name: thrust_ball
            when: family == "thrust_ball"
            formula: Z * Qu * i * sin(alpha) * Cu_size_factor
            source: {clause: Annex B, equation: ["B.12", "B.13"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
          - name: radial_roller
            when: family == "radial_roller"
            formula: 0.2453 * Z * Qu * i * cos(alpha) * Cu_size_factor
            source: {clause: Annex B, equation: ["B.14", "B.15"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
          - name: thrust_roller
            when: family == "thrust_roller"
            formula: Z * Qu * i * sin(alpha) * Cu_size_factor
            source: {clause: Annex B, equation: ["B.16", "B.17"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
      - name: simplified
        assumed: estimated from C0; the maker's value comes first
        cases:
          - name: ball
            when: element == "ball"
            formula: C0 / 22 * Cu_size_factor
            source: {clause: Annex B, equation: ["B.18", "B.19"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
          - name: roller
            when: element == "roller"
            formula: C0 / 8.2 * Cu_size_factor
            source: {clause: Annex B, equation: ["B.20", "B.21"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  Qu:
    title: fatigue load limit of one contact
    help: For rollers it takes a contact analysis. For balls it follows from ri and re.
    symbol: Q_u
    unit: N
    range: {above: 0}
    describes: bearing
    group: Ratings
    routes:
      - name: ball
        when: element == "ball"
        formula: min(Qu_inner, Qu_outer)
        source: {clause: Annex B, equation: "B.9", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}

rules:
  Cu_set:
    title: fatigue load limit of the arrangement
    symbol: C_u,set
    unit: N
    range: {above: 0}
    group: Ratings
    output: detail
    cases:
      - name: single
        when: arrangement == "single"
        formula: Cu
        source: {clause: "9.3.2"}
      - name: several
        when: otherwise
        formula: count * Cu
        source: {clause: "9.3.2", evidence: interpretation, note: "The limit adds up over the bearings, as the static rating does."}
  Cu_size_factor:
    title: size factor of the fatigue load limit
    symbol: k_size
    group: Ratings
    source: {clause: Annex B, evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
    cases:
      - name: small
        when: Dpw <= 100
        value: 1
      - name: large_ball
        when: Dpw > 100 and element == "ball"
        formula: (100 / Dpw)^0.5
        source:
          clause: Annex B
          equation: ["B.11", "B.13", "B.19"]
          evidence: secondary
          read_in: "ISO/TR 1281-2:2008"
          note: GOST 18855-2013 prints the exponent 0.3 in B.19; its own B.11 and the technical report give 0.5.
      - name: large_roller
        when: Dpw > 100 and element == "roller"
        formula: (100 / Dpw)^0.3
        source: {clause: Annex B, equation: ["B.15", "B.17", "B.21"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}

  curvature_sum_inner:
    title: curvature sum of the inner contact, per mm
    symbol: Σρ_i
    group: Ratings
    formula: 2 / Dw * (2 + gamma / (1 - gamma) - Dw / (2 * ri))
    source: {clause: Annex B, equation: "B.5", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  curvature_difference_inner:
    title: relative curvature difference of the inner contact
    symbol: F_i
    group: Ratings
    formula: (gamma / (1 - gamma) + Dw / (2 * ri)) / (Dw / 2 * curvature_sum_inner)
    source: {clause: Annex B, equation: "B.7", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  Qu_inner:
    title: fatigue load limit of the inner contact
    symbol: Q_ui
    unit: N
    group: Ratings
    formula: at(hertz_load, curvature_difference = curvature_difference_inner) / curvature_sum_inner^2
    source: {clause: Annex B, equation: "B.1", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  curvature_sum_outer:
    title: curvature sum of the outer contact, per mm
    symbol: Σρ_e
    group: Ratings
    formula: 2 / Dw * (2 - gamma / (1 + gamma) - Dw / (2 * re))
    source: {clause: Annex B, equation: "B.6", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  curvature_difference_outer:
    title: relative curvature difference of the outer contact
    symbol: F_e
    group: Ratings
    formula: (-gamma / (1 + gamma) + Dw / (2 * re)) / (Dw / 2 * curvature_sum_outer)
    source: {clause: Annex B, equation: "B.8", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  Qu_outer:
    title: fatigue load limit of the outer contact
    symbol: Q_ue
    unit: N
    group: Ratings
    formula: at(hertz_load, curvature_difference = curvature_difference_outer) / curvature_sum_outer^2
    source: {clause: Annex B, equation: "B.1", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}

  # The Hertz contact, written once and evaluated for each ring by at(...).
  curvature_difference:
    title: relative curvature difference of a contact
    symbol: F
    range: {above: -1, below: 1}
    group: Ratings
    formula: curvature_difference_inner
    source: {clause: Annex B, equation: "B.2", evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
  chi:
    title: ratio of the axes of the contact ellipse
    symbol: χ
    range: {at_least: 1}
    group: Ratings
    source: {clause: Annex B, equation: ["B.2", "B.3", "B.4"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}
    cases:
      - name: circle
        when: abs(curvature_difference) < 0.0001
        value: 1
        source: {clause: Annex B, equation: "B.2", evidence: derived, note: The limit of the equation for a ball in a sphere.}
      - name: ellipse
        when: otherwise
        root:
          equation: 1 - 2 / (chi^2 - 1) * (ellipk(1 - 1 / chi^2) / ellipe(1 - 1 / chi^2) - 1) == abs(curvature_difference)
          between: [1.0001, 1000]
  contact_compliance:
    title: elastic compliance of bearing steel, per MPa
    symbol: k_E
    range: {above: 0}
    group: Ratings
    formula: (1 - 0.3^2) / 207000
    source:
      clause: Annex B
      evidence: interpretation
      note: The annex gives no Poisson's ratio or modulus; these are the values of ISO 76.
  hertz_load:
    title: load at the fatigue stress limit, times the squared curvature sum
    symbol: q_u
    group: Ratings
    formula: 1500^3 * 32 * pi * chi / 3 * (contact_compliance * ellipe(1 - 1 / chi^2))^2
    source: {clause: Annex B, equation: ["B.1", "B.4"], evidence: secondary, read_in: "GOST 18855-2013 and ISO/TR 1281-2:2008"}

limits:
  fatigue_limit_above_static_rating:
    when: given(Cu) and known(C0) and Cu > C0
    severity: error
    message: "{Cu} is above {C0}, but the fatigue load limit is a small part of the static rating. Check for a swap, and write kN where it is meant."
    source: {document: conventions, clause: input checks, evidence: derived}
  fatigue_limit_far_from_rating:
    code: suspicious_magnitude
    when: given(Cu) and ((known(C0) and Cu < C0 / 500) or (not known(C0) and known(C) and (Cu < C / 1000 or Cu > C)))
    severity: warning
    message: "{Cu} is out of proportion to the load ratings. If one of them is in kN, say so: '0.335 kN'."
    source: {document: conventions, clause: input checks, evidence: derived}
