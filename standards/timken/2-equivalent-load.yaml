# P is the larger of Fr and 0.4 Fr + K Fa. X and Y only report which of the two it was.

replace:
  inputs:
    e: {output: "", help: "From a catalogue without K: it gives the contact angle, and so Y."}
  rules:
    above_e:
      title: the axial load raises P
      formula: Fa > 0 and 0.4 * Fr + K * Fa > Fr
      source: {clause: equivalent load, evidence: derived}
    X:
      source: {clause: equivalent load, evidence: derived}
      cases:
        - name: up_to_e
          when: not above_e
          value: 1
        - name: above_e
          when: above_e
          value: 0.4
    Y:
      source: {clause: equivalent load, evidence: derived}
      cases:
        - name: up_to_e
          when: not above_e
          value: 0
        - name: above_e
          when: above_e
          formula: K
    P:
      source: {clause: equivalent load, equation: for P}
      cases:
        - name: radial_load_only
          when: Fa == 0
          formula: Fr_effective
        - name: combined
          when: otherwise
          formula: max(Fr_effective, 0.4 * Fr_effective + K * Fa_effective)
    induced_thrust_factor:
      title: induced thrust over Fr/K
      value: 0.47
      source: {clause: equivalent load, equation: for induced thrust}
    Fa_induced:
      replace_cases:
        induced:
          formula: induced_thrust_factor * Fr / K
          source: {clause: equivalent load, equation: for induced thrust}

# These judge catalogue factors that Timken's equation does not use.
remove: [Y_up_to_e, factors_disagree, pair_factors_derived, pair_factors_guessed, Y1_read_as_pairs, more_than_two_rows]

limits:
  thrust_on_two_rows:
    when: rows_acting == 2 and not given(P) and Fa > 0
    guards: [P, X, Y]
    severity: error
    message: >-
      This equivalent load is for one row, and a pair or double row carries {Fa}. Rate the rows as two bearings of a
      shaft, give P, or use iso281-2007.
    source: {clause: equivalent load, evidence: interpretation, note: Timken's equations for two rows were not at hand.}
