# Sections 2.1, 2.7 and 2.11. The report uses fn and fh without defining them; NSK's catalogue does.

cite:
  p.ball: {clause: "2.1", equation: "2.1/1"}
  p.roller: {clause: "2.1", equation: "2.1/2"}
  L10.radial_ball: [{clause: "2.1", equation: "2.1/1"}, {clause: "2.8", equation: "2.8/1"}]
  L10.thrust_ball: {clause: "2.1", equation: "2.1/1"}
  L10.radial_roller: [{clause: "2.1", equation: "2.1/2"}, {clause: "2.8", equation: "2.8/1"}]
  L10.thrust_roller: {clause: "2.1", equation: "2.1/2"}
  a1: {clause: "2.11", table: "2.11/1"}
  a1_reliability: {clause: "2.11", table: "2.11/1"}

rules:
  fn:
    title: speed factor
    symbol: f_n
    range: {above: 0}
    group: Life
    output: secondary
    formula: (0.03 * n)^(-1 / p)
    source: {document: nsk-catalogue, clause: speed factor}
  fh:
    title: fatigue life factor
    help: The basic rating life is 500 fh^p hours.
    symbol: f_h
    range: {above: 0}
    group: Life
    output: secondary
    formula: fn * ft * C_set / P
    source: {document: nsk-catalogue, clause: fatigue life factor}
  ft:
    title: temperature factor of the dynamic rating
    symbol: f_t
    range: {above: 0, at_most: 1}
    describes: service
    group: Ratings
    source: {document: nsk-catalogue, clause: temperature factor}
    cases:
      - name: by_temperature
        when: given(temperature)
        formula: ft_by_temperature.ft(temperature)
      - name: not_hot
        when: otherwise
        value: 1

replace:
  rules:
    L10:
      add_routes:
        - name: hot
          when: ft < 1
          formula: (ft * C_set / P)^p
          notice: {code: rating_reduced_by_heat, message: "Heat lowers the dynamic rating: the life is calculated with C times {ft}."}
          source: {document: nsk-catalogue, clause: temperature factor}
        - name: full_rating # the same life as with no temperature, but it shows that the temperature was taken in
          when: (given(temperature) or given(ft)) and ft >= 1
          formula: (ft * C_set / P)^p
          source: {document: nsk-catalogue, clause: temperature factor}
    Lnm:
      cases:
        - name: with_clearance
          when: clearance_counts or given(clearance_factor)
          formula: a1 * a2 * a3 * clearance_factor * L10
          source: {clause: "2.8", evidence: interpretation, note: The report gives the ratio for the basic life; we multiply it with the other life factors.}
        - name: without_clearance
          when: otherwise
          formula: a1 * a2 * a3 * L10
          source:
            - {clause: "2.11", note: The report has a1 alone; a2 and a3 are those of ISO 281:1990.}
            - {document: iso281-1990, clause: adjusted life, evidence: secondary, read_in: "ISO/TR 1281-2:2008"}
  limits:
    no_load: {guards: [L10, fh]}
    no_speed: {guards: [L10h, Lnmh, fn]}

tables:
  ft_by_temperature:
    title: temperature factor
    source: {document: nsk-catalogue, clause: temperature factor}
    columns: [temperature, ft]
    axes:
      temperature: {below: {use: hold, severity: none}}
    rows:
      - [125, 1]
      - [150, 1]
      - [175, 0.95]
      - [200, 0.90]
      - [250, 0.75]
