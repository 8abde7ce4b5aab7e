# The load on each ball of a deep groove bearing, after Annex A of ISO 16281. It tries the language; it is no method.
format: 1
id: ball-loads
version: "1.0"
title: Ball loads
extends: iso281-2007
documents:
  iso16281: {citation: ISO 16281}

inputs:
  M: {title: tilting moment, unit: N·mm, describes: service}
  misalignment: {title: tilt in radians, default: 0, describes: service}
  E: {title: modulus of elasticity, unit: MPa, default: 207000}

replace:
  inputs:
    ri: {formula: 0.52 * Dw, assumed: the reference geometry, source: {clause: B.2}}
    re: {formula: 0.53 * Dw, assumed: the reference geometry, source: {clause: B.2}}

indices:
  j: {title: ball, to: Z, source: {clause: A.2}}

rules:
  contact_term:
    title: compliance of one contact, but for its curvature
    formula: ellipk(1 - 1 / chi^2) / (chi^2 * ellipe(1 - 1 / chi^2))^(1/3)
    source: {clause: "6.2"}
  cP:
    title: spring constant
    formula: >-
      1.48 * E / (1 - 0.3^2) * (at(contact_term, curvature_difference = curvature_difference_inner) * curvature_sum_inner^(1/3)
      + at(contact_term, curvature_difference = curvature_difference_outer) * curvature_sum_outer^(1/3))^-1.5
    source: {clause: "6.2", equation: "40"}
  A: {title: distance of the groove centres, unit: mm, formula: ri + re - Dw, source: {clause: A.2}}
  Ri: {title: radius to the inner groove centre, formula: Dpw / 2 + (ri - Dw / 2) * (1 - clearance / (2 * A)), source: {clause: A.2}}
  cos_phi: {title: place of the ball, formula: cos(360 * (j - 1) / Z), source: {clause: A.2}}
  u: {title: radial distance, formula: A - clearance / 2 + delta_r * cos_phi, source: {clause: A.2}}
  v: {title: axial distance, formula: delta_a + lift * cos_phi, source: {clause: A.2}}
  span: {title: distance under load, formula: sqrt(u^2 + v^2), source: {clause: A.2}}
  Q: {title: ball load, unit: N, formula: "cP * max(span - A, 0)^1.5", source: {clause: A.2}}
  delta_r:
    title: radial shift
    unit: mm
    root: {together: rings, scale: A, equation: "sum(j, Q * u / span * cos_phi) == Fr"}
    source: {clause: A.2, equation: A.6}
  delta_a:
    title: axial shift from the centre
    unit: mm
    root: {together: rings, scale: A, equation: "sum(j, Q * v / span) == Fa"}
    source: {clause: A.2, equation: A.7}
  lift:
    title: tilt as a length
    unit: mm
    source: {clause: A.2, equation: A.8}
    routes:
      - given: [M]
        root: {together: rings, scale: A, equation: "sum(j, Q * v / span * cos_phi) == 2 * M / Dpw"}
      - formula: Ri * misalignment
  Qmax: {title: greatest ball load, unit: N, output: primary, formula: "greatest(j, Q)", source: {clause: A.2}}
  radial_sum: {title: radial force of the balls, unit: N, formula: "sum(j, Q * u / span * cos_phi)", source: {clause: A.2}}
  axial_sum: {title: axial force of the balls, unit: N, formula: "sum(j, Q * v / span)", source: {clause: A.2}}
  raceway_ratio:
    title: ratio of the raceways' ratings
    formula: 1.044 * ((1 - gamma) / (1 + gamma))^1.72 * (ri / re * (2 * re - Dw) / (2 * ri - Dw))^0.41
    source: {clause: 5.2.1.2}
  Qci: {title: rating inside, formula: C / (0.407 * Z) * (1 + raceway_ratio^(10/3))^0.3, source: {clause: 5.2.1.2}}
  Qce: {title: rating outside, formula: C / (0.389 * Z) * (1 + raceway_ratio^(-10/3))^0.3, source: {clause: 5.2.1.2}}
  Qei: {title: equivalent load inside, formula: "(sum(j, Q^3) / Z)^(1/3)", source: {clause: 5.2.2}}
  Qee: {title: equivalent load outside, formula: "(sum(j, Q^(10/3)) / Z)^0.3", source: {clause: 5.2.2}}
  L10r:
    title: basic reference rating life
    unit: 10⁶ rev
    describes: life
    output: primary
    formula: ((Qei / Qci)^(10/3) + (Qee / Qce)^(10/3))^-0.9
    source: {clause: 5.2.3}
