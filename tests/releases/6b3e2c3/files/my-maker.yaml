# A made-up maker's variant of ISO 281:2007, to show what a variant can do. Size no machine with its numbers.
format: 1
id: my-maker
version: "1.0.0"
title: My maker's method (an example)
extends: {id: iso281-2007, version: "1"}
documents:
  my-catalogue:
    citation: My catalogue
    inventory: {equations: ["1", "2"], tables: ["1", "2", "3"], figures: ["1"]}
    omitted:
      figure 1: A drawing of the seals, without numbers.

replace:
  inputs:
    reliability: {default: 95}
    # A new bearing type is a choice, a row of traits, and a row in each table that is read by type.
    type:
      add_choices: {toroidal_roller: toroidal roller bearing}
  rules:
    nu1:
      replace_cases:
        fast: {formula: 4000 / sqrt(n * Dpw), source: {clause: "4", equation: "1"}}
    Lnm:
      formula: a1 * aISO * a_seal * L10
      source: {clause: "5", equation: "2"}
  tables:
    bearing_types:
      add_rows: [[toroidal_roller, radial_roller, straight_roller, 1]]
      source: {clause: "1"}
    bm_radial_roller:
      add_rows: [[toroidal_roller, 1.15]]
      source: {clause: "2", table: "1"}
    bm_radial_ball:
      replace_rows: [[deep_groove_ball, 1.4]]
      source: {clause: "2", table: "2"}

inputs:
  seal:
    title: seal
    group: Bearing
    choices: {open: none, shield: a shield, contact: a contact seal}
    default: open

rules:
  a_seal:
    title: life factor for the seal
    symbol: a_seal
    range: {above: 0}
    group: Life
    output: secondary
    formula: seal_factors.factor(seal)
    source: {clause: "5", table: "3"}

tables:
  seal_factors:
    title: life factor by seal
    source: {clause: "5", table: "3"}
    columns: [seal, factor]
    text: [seal]
    rows:
      - [open, 1]
      - [shield, 1.1]
      - [contact, 1.25]

limits:
  seal_too_fast:
    when: seal == "contact" and n > 8000
    guards: [a_seal]
    severity: warning
    message: "{n} is too fast for a contact seal."
    source: {clause: "5"}

examples:
  sealed_bearing:
    calculated: 0.64 × 2 × 1.25 × (20/2)³ = 1600
    case: {type: deep_groove_ball, C: 20 kN, Fr: 2 kN, aISO: 2, seal: contact}
    expect: {Lnm: 1600}
  reference_viscosity:
    calculated: 4000 / √(1600 × 100) = 10
    case: {n: 1600, Dpw: 100}
    expect: {nu1: 10.00}
