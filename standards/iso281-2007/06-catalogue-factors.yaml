# A catalogue prints only some of e, X and Y, and seldom the contact angle. What it prints comes first; the angle is
# recovered from it, and the standard supplies the rest.

inputs:
  e:
    title: limit of Fa/Fr
    help: From the catalogue. The load factors change where Fa/Fr passes it.
    symbol: e
    range: {above: 0}
    describes: bearing
    group: Load
    output: secondary
    source: {clause: "4"}
    routes:
      - name: tabled
        when: has_e
        formula: e_tabled
      - name: from_Y2
        given: [Y2]
        when: contact_form == "radial_contact"
        formula: (1 - X2) / Y2
        source: {clause: "5.2.1", table: "3", evidence: derived, note: P is continuous at Fa/Fr = e.}
  X1:
    title: radial load factor up to e
    help: From the catalogue, for Fa/Fr <= e.
    symbol: X_1
    range: {above: 0}
    describes: bearing
    group: Load
    formula: X1_tabled
    source: {clause: "4"}
  Y1:
    title: axial load factor up to e
    help: From the catalogue, for Fa/Fr <= e. It is 0 for a single-row bearing.
    symbol: Y_1
    range: {at_least: 0, at_most: 30}
    describes: bearing
    group: Load
    formula: Y1_tabled
    source: {clause: "4"}
  X2:
    title: radial load factor above e
    help: From the catalogue, for Fa/Fr > e; often printed as X.
    symbol: X_2
    range: {at_least: 0}
    describes: bearing
    group: Load
    formula: X2_tabled
    source: {clause: "4"}
  Y2:
    title: axial load factor above e
    help: From the catalogue, for Fa/Fr > e; often printed as Y.
    symbol: Y_2
    range: {above: 0, at_most: 30}
    describes: bearing
    group: Load
    source: {clause: "4"}
    routes:
      - name: printed_as_Y1
        given: [Y1]
        when: Y1_is_only_Y
        formula: Y1
        source: {clause: "7.2.1", evidence: interpretation, note: Some catalogues call the one Y of a single-row bearing Y1.}
      - name: tabled
        formula: Y2_tabled
      - name: from_e
        given: [e]
        when: contact_form == "radial_contact"
        formula: (1 - X2) / e
        source: {clause: "5.2.1", table: "3", evidence: derived, note: P is continuous at Fa/Fr = e.}

rules:
  Y1_is_only_Y:
    title: Y1 stands for the Y above e
    kind: flag
    group: Load
    source:
      clause: "7.2.1"
      evidence: interpretation
      note: A single row has no Y up to e, so a Y1 with no Y2 beside it can only be the Y above e.
    routes:
      - name: Y1_given
        given: [Y1]
        formula: not given(Y2) and not thrust_bearing and rows_acting == 1 and Y1 > 0
      - name: no_Y1
        value: false
  factors_of_one_bearing:
    title: the given factors are those of one bearing of the pair
    kind: flag
    group: Load
    source:
      clause: "7.2.2.1"
      evidence: interpretation
      note: >-
        A catalogue prints factors for one bearing or for a matched pair. In Tables 3 and 8 a single row has Y1 = 0,
        e Y2 below 0.7 and X2 below 0.5; a double row has Y1 above 0, e Y2 above 0.85 and X2 above 0.5.
    routes:
      - name: no_pair
        when: arrangement != "paired" or contact_form not in ["angular_contact", "inclined_roller"]
        value: false
      - name: by_Y1
        given: [Y1]
        formula: Y1 == 0
      - name: by_e_and_Y2
        given: [e, Y2]
        formula: e * Y2 < 0.8
      - name: by_X2
        given: [X2]
        formula: X2 < 0.5
      - name: Y2_alone
        formula: given(Y2)
  factor_rows:
    title: rows that the given factors are for
    kind: integer
    group: Load
    source: {clause: "7.2.2.1", evidence: derived}
    cases:
      - name: one_bearing
        when: factors_of_one_bearing
        value: 1
      - name: as_mounted
        when: otherwise
        formula: rows_acting

replace:
  inputs:
    i:
      add_routes:
        - name: from_two_Y
          given: [C, Y1, Y2]
          when: contact_form in ["angular_contact", "inclined_roller"] and bearing_types.usual_rows(type) == 1 and arrangement == "single" and Y1 > 0
          value: 2
          assumed: Y1 and Y2 are both given, as for a double-row bearing
          source: {clause: "7.2.1", table: "8", evidence: interpretation, note: Only a double row has a Y on both sides of e.}
    alpha:
      add_routes:
        - name: from_catalogue
          when: contact_form not in ["radial_contact", "magneto", "straight_roller"] and (given(e) or given(Y1) or given(Y2) or given(X2))
          assumed: recovered from the catalogue's load factors
          source:
            clause: "7.2.1"
            table: "8"
            evidence: interpretation
            note: The table's own formula, solved for the angle.
          routes:
            - name: roller_from_e
              given: [e]
              when: contact_form == "inclined_roller"
              formula: atan(e / XY_radial_roller.e_tan(rows_acting))
            - name: roller_from_Y2
              given: [Y2]
              when: contact_form == "inclined_roller"
              formula: atan(XY_radial_roller.Y2_cot(rows_acting = factor_rows) / Y2)
            - name: roller_from_only_Y
              given: [Y1]
              when: contact_form == "inclined_roller" and Y1_is_only_Y
              formula: atan(XY_radial_roller.Y2_cot(rows_acting) / Y1)
            - name: roller_from_Y1
              given: [Y1]
              when: contact_form == "inclined_roller" and Y1 > 0
              formula: atan(XY_radial_roller.Y1_cot(rows_acting) / Y1)
            - name: self_aligning
              when: contact_form == "self_aligning"
              source: {clause: "5.2.1", table: "3", evidence: interpretation, note: "The table's own formula, solved for the angle."}
              routes:
                - name: self_aligning_from_e
                  given: [e]
                  formula: atan(e / XY_self_aligning.e_tan(rows_acting))
                - name: self_aligning_from_Y2
                  given: [Y2]
                  formula: atan(XY_self_aligning.Y2_cot(rows_acting) / Y2)
                - name: self_aligning_from_Y1
                  given: [Y1]
                  when: rows_acting == 2 and Y1 > 0
                  formula: atan(XY_self_aligning.Y1_cot(rows_acting) / Y1)
            - name: angular_contact
              when: contact_form == "angular_contact"
              source:
                clause: "5.2.1"
                table: "3"
                evidence: interpretation
                note: The table read backwards, from 20° on, where the factors depend on the angle alone.
              routes:
                - name: angular_from_e
                  given: [e]
                  when: XY_radial_ball.e_single(alpha = 20, by_size = 1) <= e <= XY_radial_ball.e_single(alpha = 45, by_size = 1)
                  root:
                    equation: XY_radial_ball.e_single(alpha, by_size = 1) == e
                    between: [20, 45]
                - name: angular_from_single_Y2
                  given: [Y2]
                  when: not given(e) and factor_rows == 1 and XY_radial_ball.Y2_single(alpha = 45, by_size = 1) <= Y2 <= XY_radial_ball.Y2_single(alpha = 20, by_size = 1)
                  root:
                    equation: XY_radial_ball.Y2_single(alpha, by_size = 1) == Y2
                    between: [20, 45]
                - name: angular_from_double_Y2
                  given: [Y2]
                  when: not given(e) and factor_rows == 2 and XY_radial_ball.Y2_double(alpha = 45, by_size = 1) <= Y2 <= XY_radial_ball.Y2_double(alpha = 20, by_size = 1)
                  root:
                    equation: XY_radial_ball.Y2_double(alpha, by_size = 1) == Y2
                    between: [20, 45]
            - name: thrust_ball_from_e
              given: [e]
              when: family == "thrust_ball"
              formula: atan(e / 1.25)
              source: {clause: "6.2", table: "5", evidence: interpretation, note: "The table's own formula, solved for the angle."}
            - name: thrust_roller
              when: family == "thrust_roller"
              source: {clause: "8.2", table: "11", evidence: interpretation, note: "The table's own formula, solved for the angle."}
              routes:
                - name: thrust_roller_from_e
                  given: [e]
                  formula: atan(e / 1.5)
                - name: thrust_roller_from_X2
                  given: [X2]
                  when: X2 > 0
                  formula: atan(X2)

limits:
  factors_too_steep:
    code: factors_contradict_type
    when: not given(alpha) and (given(e) or given(Y1) or given(Y2)) and contact_form in ["self_aligning", "inclined_roller"] and known(alpha) and alpha > 45
    severity: error
    message: "The given e or Y means {alpha}, which no radial bearing has. Check them for a lost decimal mark or a swap."
    source: {document: conventions, clause: input checks, evidence: derived}
  factors_too_shallow:
    code: factors_contradict_type
    when: not given(alpha) and (given(e) or given(X2)) and thrust_bearing and known(alpha) and alpha < 45
    severity: error
    message: "The given e or X means {alpha}, which no thrust bearing has. Here e is a limit of Fa/Fr, not of Fr/Fa; or give alpha."
    source: {document: conventions, clause: input checks, evidence: derived}
  e_too_large:
    code: factors_contradict_type
    when: given(e) and contact_form in ["radial_contact", "angular_contact", "magneto", "straight_roller"] and e > 3
    severity: error
    message: "{e} is far above that of any radial bearing. Check it for a lost decimal mark."
    source: {document: conventions, clause: input checks, evidence: derived}
  Y1_read_as_Y2:
    when: given(Y1) and Y1_is_only_Y and Fa > 0
    guards: [Y]
    severity: warning
    message: "{Y1} is read as the Y above e, since a single row has none up to e. Name it Y to confirm, or give i=2 for a double-row bearing."
    source: {clause: "7.2.1", table: "8", evidence: interpretation, note: Some catalogues call the one Y of a single-row bearing Y1.}
  Y1_read_as_pairs:
    when: given(Y1) and not given(Y2) and arrangement == "paired" and Y1 > 0 and Fa > 0
    guards: [Y]
    severity: warning
    message: "{Y1} is read as the pair's factor up to e. If it is the one Y of a single bearing, name it Y."
    source: {clause: "7.2.2.1", evidence: interpretation, note: Some catalogues call the one Y of a single-row bearing Y1.}
  pair_factors_derived:
    when: factors_of_one_bearing and (given(e) or given(X2) or given(alpha)) and Fa > 0
    guards: [Y]
    severity: note
    message: The given X or Y is that of one bearing, so the pair takes the double-row factors for its contact angle.
    source: [{clause: "7.2.2.1"}, {clause: "5.2.2.1"}]
  pair_factors_guessed:
    code: pair_factors_derived
    when: factors_of_one_bearing and not (given(e) or given(X2) or given(alpha)) and Fa > 0
    guards: [Y]
    severity: warning
    message: The given Y is read as that of one bearing, and the pair's factors follow from it. If it is the pair's own, give e or Y1 too.
    source: [{clause: "7.2.2.1"}, {clause: "5.2.2.1"}]
  factors_disagree:
    when: >-
      (given(e) or given(Y1) or given(X2) or given(Y2)) and not thrust_bearing and contact_form != "straight_roller"
      and not factors_of_one_bearing and Fa > 0 and known(e) and known(X2) and known(Y2) and known(Y_up_to_e)
      and abs((X2 + Y2 * e) / (X1 + Y_up_to_e * e) - 1) > 0.1
    guards: [Y]
    severity: warning
    message: "{e}, {X2} and {Y2} make P jump by over 10 % at Fa/Fr = e. Check them, Y1 and the number of rows i against the catalogue."
    source: {clause: "5.2.1", evidence: derived, note: In Tables 3 and 8 P is continuous at Fa/Fr = e.}
