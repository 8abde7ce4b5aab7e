# The standard takes the loads as they are given. Catalogues multiply them by a factor for shock and vibration.

rules:
  Fr_effective:
    title: radial load with its load factor
    symbol: F_r,eff
    unit: N
    range: {at_least: 0}
    group: Load
    cases:
      - name: with_load_factor
        when: known(fw)
        formula: fw * Fr
        source:
          document: conventions
          clause: load factor
          evidence: interpretation
          note: The document has no load factor. As in makers' catalogues, it multiplies the calculated loads.
      - name: as_calculated
        when: otherwise
        formula: Fr
        source: {document: conventions, clause: load factor, evidence: derived}
  Fa_effective:
    title: axial load with its load factor
    symbol: F_a,eff
    unit: N
    range: {at_least: 0}
    group: Load
    cases:
      - name: with_load_factor
        when: known(fw)
        formula: fw * Fa
        source:
          document: conventions
          clause: load factor
          evidence: interpretation
          note: The document has no load factor. As in makers' catalogues, it multiplies the calculated loads.
      - name: as_calculated
        when: otherwise
        formula: Fa
        source: {document: conventions, clause: load factor, evidence: derived}

limits:
  load_factor_below_1:
    when: given(fw) and not given(P) and fw < 1
    guards: [P]
    severity: warning
    message: A load factor below 1 makes the load smaller than calculated.
    source: {document: conventions, clause: load factor, evidence: derived}
  load_factor_not_in_P0:
    when: given(fw) and not given(P0) and not given(P) and fw > 1
    guards: [S0]
    severity: note
    message: The load factor is in P but not in P0. For shock loads give static_duty=shock, or the peak as P0.
    source: {document: conventions, clause: load factor, evidence: interpretation, note: Static safety has its own allowance for shock.}
  # For a variant with its own formula for P, in which fw might only move the load factors.
  load_factor_not_in_P:
    when: given(fw) and not given(P) and fw > 1 and P > 0 and P <= at(P, fw = 1)
    guards: [L10]
    severity: warning
    message: "{fw} does not raise P under these rules. Write P with Fr_effective and Fa_effective, or multiply the loads yourself."
    source: {document: conventions, clause: load factor, evidence: derived}

examples:
  load_factor:
    calculated: >-
      1.5 × 2000 N, and (30000/3000)³. With thrust, f0·Fa/C0 = 14 × 1.5 × 1000/15217.4 = 1.38, a row of Table 3 with
      Y = 1.45, so P = 1.5 × (0.56 × 2000 + 1.45 × 1000). The static load stays 2000 N.
    case: {type: deep_groove_ball, C: 30000, C0: 15217.391, f0: 14, Fr: 2000, fw: 1.5}
    within: 0.001 %
    variations:
      - {case: {}, expect: {P: 3000, L10: 1000, P0: 2000}, want: [S0], warnings: [load_factor_not_in_P0], no_warnings: [load_factor_not_in_P, load_factor_below_1]}
      - {case: {Fa: 1000}, expect: {P: 3855}}
      - {case: {fw: 1}, expect: {P: 2000}, want: [L10, S0], no_warnings: [load_factor_not_in_P0, load_factor_not_in_P, load_factor_below_1]}
      - {case: {fw: 0.99}, expect: {P: 1980}, warnings: [load_factor_below_1]}
      - {case: {fw: 1.01, Fr_effective: 0.5, Fa_effective: 0}, want: [L10, S0], warnings: [load_factor_not_in_P, load_factor_not_in_P0]}
