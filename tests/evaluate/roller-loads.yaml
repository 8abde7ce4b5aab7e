# Rollers cut into laminae, in the manner of ISO 16281. It tries the language on a grid; it is no method.
format: 1
id: roller-loads
version: "1.0"
title: Roller loads
extends: iso281-2007
documents:
  own: {citation: Roller notes}

inputs:
  M: {title: tilting moment, unit: N·mm, describes: service}
  laminae: {title: number of laminae, kind: integer, default: 9}

indices:
  j: {title: roller, to: Z, source: {clause: "1"}}
  k: {title: lamina, to: laminae, longest: 200, source: {clause: "1"}}

rules:
  cos_phi: {title: place of the roller, formula: cos(360 * (j - 1) / Z), source: {clause: "1"}}
  place: {title: place of the lamina, formula: (2 * k - 1) / laminae - 1, source: {clause: "1"}}
  drop: {title: crowning, unit: mm, formula: "crown.drop(place = abs(place))", source: {clause: "1"}}
  squeeze:
    title: compression
    unit: mm
    formula: (shift + lift * place) * cos_phi - clearance / 2 - 2 * drop
    source: {clause: "2"}
  q:
    title: lamina load
    unit: N
    source: {clause: "2"}
    cases:
      - {when: squeeze > 0, formula: 35948 * Lwe^(8/9) / laminae * squeeze^(10/9)}
      - {when: otherwise, value: 0}
  shift:
    title: radial shift
    unit: mm
    root: {together: rings, scale: Lwe / 1000, equation: "sum(j, cos_phi * sum(k, q)) == Fr"}
    source: {clause: "3", equation: "1"}
  lift:
    title: tilt as a length
    unit: mm
    source: {clause: "3", equation: "2"}
    routes:
      - given: [M]
        root: {together: rings, scale: Lwe / 1000, equation: "sum(k, place * sum(j, q * cos_phi)) == 2 * M / Lwe"}
      - {value: 0, assumed: the rings are parallel}
  qe: {title: equivalent lamina load, unit: N, formula: "(sum(j, q^4) / Z)^0.25", source: {clause: "4"}}
  weighted:
    title: damage of a lamina
    source: {clause: "4"}
    cases:
      - {when: qe > 0, formula: "1 / at(L10, P = 4 * laminae * qe)"}
      - {when: otherwise, value: 0}
  L10r:
    title: reference life
    unit: 10⁶ rev
    describes: life
    output: primary
    formula: laminae / sum(k, weighted)
    source: {clause: "4"}
  Qmax: {title: greatest roller load, unit: N, output: primary, formula: "greatest(j, sum(k, q))", source: {clause: "2"}}

tables:
  crown:
    title: crowning
    source: {table: "1"}
    columns: [place, drop]
    axes: {place: {}}
    rows: [[0, 0], [0.5, 0], [1, 0.008]]

limits:
  lamina_overloaded: {when: q * laminae > 9000, guards: [q], message: A lamina is overloaded., source: {clause: "5"}}

examples:
  one_roller_carries_all:
    case: {type: cylindrical_roller, Z: 3, laminae: 1, Lwe: 10, clearance: 0, Fr: 1000}
    expect: {Qmax: 1000}
    calculated: by statics
    within: 0.001 %
