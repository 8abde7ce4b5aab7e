# The charts of the calculation sheet. They are computed from the rules, and change no result.

plots:
  life_modification_chart:
    title: Life modification factor
    x: {quantity: contamination_load_ratio, label: e_C·C_u / P, between: [0.005, 5], scale: log}
    y: {quantities: [aISO_plain], label: a_ISO without EP additives, scale: log}
    curves: {quantity: kappa, values: [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 2, 4]}
  life_against_load:
    title: Life against load
    x: {quantity: P, times: [0.25, 4], scale: log}
    y: {quantities: [L10h, Lnmh, L10, Lnm], label: life, scale: log}
