# The loads on one of two bearings that carry a shaft. x runs along the shaft from the first bearing to the second; x, y
# and z are right-handed. Forces and moments are those that act on the shaft, and that it passes on to the bearing.

document: conventions
documents:
  ntn-2203:
    citation: NTN catalogue 2203/E
    title: NTN Ball and Roller Bearings, catalogue 2203/E

inputs:
  loads:
    title: loads on the shaft
    help: One entry for each place at which forces or moments act.
    kind: list
    group: Shaft
  axial_position:
    title: position along the shaft
    help: Of a load, or of the point at which a bearing's lines of contact meet the axis.
    symbol: x
    unit: mm
    group: Shaft
  Fx: {title: force along the shaft, symbol: F_x, unit: N, default: 0, group: Shaft}
  Fy: {title: force across the shaft in y, symbol: F_y, unit: N, default: 0, group: Shaft}
  Fz: {title: force across the shaft in z, symbol: F_z, unit: N, default: 0, group: Shaft}
  My: {title: bending moment about y, symbol: M_y, unit: N·mm, default: 0, group: Shaft}
  Mz: {title: bending moment about z, symbol: M_z, unit: N·mm, default: 0, group: Shaft}
  offset_y: {title: distance in y from the axis to where Fx acts, symbol: y, unit: mm, default: 0, group: Shaft}
  offset_z: {title: distance in z from the axis to where Fx acts, symbol: z, unit: mm, default: 0, group: Shaft}
  shaft_mounting:
    title: how the bearings hold the shaft along its axis
    needs: mounting (first_locating, second_locating, face_to_face or back_to_back)
    group: Shaft
    choices:
      first_locating: the first bearing takes all thrust
      second_locating: the second bearing takes all thrust
      face_to_face: {title: opposed; thrust goes to the bearing that it points at, aliases: [X, DF]}
      back_to_back: {title: opposed; thrust goes to the bearing that it points away from, aliases: [O, DB]}

  # `shaft` sets these for each bearing in turn.
  shaft_end:
    title: which of the two bearings this is
    choices: {first: the first bearing, second: the second bearing}
    group: Shaft
  x_own: {title: position of this bearing, symbol: x_1, unit: mm, group: Shaft}
  x_other: {title: position of the other bearing, symbol: x_2, unit: mm, group: Shaft}
  Fa_induced_other: {title: thrust that the other bearing induces, symbol: "F_ai,2", unit: N, range: {at_least: 0}, group: Shaft}

rules:
  Fy_bearing:
    title: load on the bearing in y
    symbol: R_y
    unit: N
    group: Shaft
    formula: sum(loads, Fy * (axial_position - x_other) - Fx * offset_y + Mz) / (x_own - x_other)
    source: {clause: shaft statics, evidence: derived, note: Moments about the other bearing; neither bearing takes a moment.}
  Fz_bearing:
    title: load on the bearing in z
    symbol: R_z
    unit: N
    group: Shaft
    formula: sum(loads, Fz * (axial_position - x_other) - Fx * offset_z - My) / (x_own - x_other)
    source: {clause: shaft statics, evidence: derived, note: Moments about the other bearing; neither bearing takes a moment.}
  Fr_shaft:
    title: radial load from the shaft
    symbol: F_r
    unit: N
    group: Shaft
    formula: sqrt(Fy_bearing^2 + Fz_bearing^2)
    source: {clause: shaft statics, evidence: derived}
  shaft_thrust:
    title: thrust on the shaft, towards the second bearing
    symbol: K_a
    unit: N
    group: Shaft
    formula: sum(loads, Fx)
    source: {clause: shaft statics, evidence: derived}

  induces_thrust:
    title: a radial load pushes the rings apart
    kind: flag
    group: Shaft
    formula: contact_form in ["angular_contact", "inclined_roller"] and type != "spherical_roller" and rows_acting == 1
    source: {clause: shaft statics, evidence: derived, note: The two rows of a pair or a double-row bearing balance each other.}
  induced_thrust_factor:
    title: induced thrust over Fr/Y
    symbol: k_i
    range: {above: 0, at_most: 1}
    group: Shaft
    value: 0.5
    source: {document: ntn-2203, clause: induced axial load}
  Fa_induced:
    title: thrust that the radial load induces
    symbol: F_ai
    unit: N
    range: {at_least: 0}
    group: Shaft
    cases:
      - name: none
        when: not induces_thrust or Fr == 0
        value: 0
        source: {clause: shaft statics, evidence: derived}
      - name: induced
        when: otherwise
        source: {document: ntn-2203, clause: induced axial load}
        cases:
          - name: Y_varies
            when: contact_form == "angular_contact" and not given(Y2) and not given(Y1) and alpha < 20
            root:
              equation: Fa_induced == induced_thrust_factor * Fr / at(Y2, Fa = Fa_induced)
              between: [0, 2 * Fr]
            source:
              - clause: shaft statics
                evidence: interpretation
                note: Below 20° Y depends on the axial load; it is taken at the induced thrust itself.
              - {document: ntn-2203, clause: induced axial load}
          - name: Y_fixed
            when: otherwise
            formula: induced_thrust_factor * Fr / Y2
  shaft_role:
    title: what the bearing does with thrust
    group: Shaft
    choices:
      locating: locating
      non_locating: non-locating
      takes_forward: takes thrust towards the second bearing
      takes_backward: takes thrust towards the first bearing
    formula: shaft_roles.role(shaft_mounting, shaft_end)
    source: {clause: shaft statics, evidence: derived}
  Fa_shaft:
    title: axial load from the shaft
    symbol: F_a
    unit: N
    group: Shaft
    source: {clause: shaft statics, evidence: derived}
    cases:
      - name: no_thrust
        when: not given(shaft_mounting) and shaft_thrust == 0 and Fa_induced == 0 and Fa_induced_other == 0
        value: 0
      - name: mounted
        when: otherwise
        cases:
          - name: locating
            when: shaft_role == "locating"
            formula: abs(shaft_thrust)
          - name: non_locating
            when: shaft_role == "non_locating"
            value: 0
          - name: takes_forward
            when: shaft_role == "takes_forward"
            formula: max(Fa_induced, Fa_induced_other + shaft_thrust)
          - name: takes_backward
            when: shaft_role == "takes_backward"
            formula: max(Fa_induced, Fa_induced_other - shaft_thrust)

tables:
  shaft_roles:
    title: what each bearing does with thrust
    source: {clause: shaft statics, evidence: derived}
    columns: [shaft_mounting, shaft_end, role]
    text: [shaft_mounting, shaft_end, role]
    rows:
      - [first_locating, first, locating]
      - [first_locating, second, non_locating]
      - [second_locating, first, non_locating]
      - [second_locating, second, locating]
      - [face_to_face, first, takes_backward]
      - [face_to_face, second, takes_forward]
      - [back_to_back, first, takes_forward]
      - [back_to_back, second, takes_backward]

limits:
  bearings_out_of_order:
    when: given(x_own) and given(x_other) and given(shaft_end) and (shaft_end == "first" and x_own >= x_other or shaft_end == "second" and x_own <= x_other)
    severity: error
    message: The second bearing's position must be greater than the first's, since x runs from the first to the second.
    source: {clause: input checks, evidence: derived}
  span_looks_like_metres:
    code: suspicious_length
    when: abs(x_own - x_other) < 5
    guards: [Fr_shaft]
    severity: warning
    message: "The bearings are less than 5 mm apart. A bare position is in mm: write '0.3 m' or '4 in' for other units."
    source: {clause: input checks, evidence: derived}
  unopposed_bearing:
    when: given(shaft_mounting) and shaft_role in ["locating", "non_locating"] and (induces_thrust or contact_form == "magneto")
    guards: [Fa_shaft]
    severity: error
    message: >-
      One row of {type} holds the shaft one way only, and needs a bearing that opposes it. Give the mounting as
      face_to_face or back_to_back, or give this bearing arrangement=paired or i=2.
    source: {clause: shaft statics, evidence: derived}
  opposed_without_preload:
    when: given(shaft_mounting) and shaft_role in ["takes_forward", "takes_backward"] and induces_thrust
    guards: [Fa_shaft]
    severity: note
    message: The opposed bearings are taken to run with neither clearance nor preload.
    source: {clause: shaft statics, evidence: derived}
