# Basic and modified life.
# Expected values are from the reference implementation in the project's tests, written apart from these rules.
examples:
  reference_basic_life:
    title: equations 4, 12, 16 and 22
    calculated: the reference implementation
    case: {C: 50000, P: 6000, n: 1450}
    within: 0.0001 %
    variations:
      - {case: {type: deep_groove_ball}, expect: {L10: 578.7037, L10h: 6651.767}}
      - {case: {type: thrust_ball}, expect: {L10: 578.7037, L10h: 6651.767}}
      - {case: {type: cylindrical_roller}, expect: {L10: 1173.264, L10h: 13485.8}}
      - {case: {type: thrust_cylindrical_roller}, expect: {L10: 1173.264, L10h: 13485.8}}
  reference_reliability:
    title: between the rows of Table 12
    calculated: the reference implementation
    within: 0.0001 %
    variations:
      - {case: {reliability: 92}, expect: {a1: 0.856}}
      - {case: {reliability: 96.4}, expect: {a1: 0.518}}
      - {case: {reliability: 98.4}, expect: {a1: 0.322}}
      - {case: {reliability: 99.28}, expect: {a1: 0.208}}
      - {case: {reliability: 99.68}, expect: {a1: 0.144}}
      - {case: {reliability: 99.908}, expect: {a1: 0.0906}}
      - {case: {reliability: 99.944}, expect: {a1: 0.0788}}
  reference_viscosity_ratio:
    title: equations 27 to 30
    calculated: the reference implementation
    case: {Dpw: 65, nu: 20}
    within: 0.0001 %
    variations:
      - {case: {n: 999.5}, expect: {nu1: 18.06908, kappa: 1.106863}}
      - {case: {n: 1000}, expect: {nu1: 17.65045, kappa: 1.133115}}
      - {case: {Lambda: 1.7}, expect: {kappa: 1.99335}}
  reference_aISO_radial_ball:
    title: equations 31 to 33, on both sides of each joint
    calculated: the reference implementation
    case: {type: deep_groove_ball, Cu: 700, P: 1000, eC: 0.8}
    within: 0.0001 %
    variations:
      - {case: {kappa: 0.2}, expect: {aISO: 0.317672}}
      - {case: {kappa: 0.39}, expect: {aISO: 0.8107699}}
      - {case: {kappa: 0.41}, expect: {aISO: 0.9451953}}
      - {case: {kappa: 0.99}, expect: {aISO: 50}}
      - {case: {kappa: 1.01}, expect: {aISO: 50}}
      - {case: {kappa: 3.9, P: 2000}, expect: {aISO: 50}}
  reference_aISO_thrust_ball:
    title: equations 37 to 39, on both sides of each joint
    calculated: the reference implementation
    case: {type: thrust_ball, Cu: 2100, P: 1000, eC: 0.8}
    within: 0.0001 %
    variations:
      - {case: {kappa: 0.2}, expect: {aISO: 0.317672}}
      - {case: {kappa: 0.39}, expect: {aISO: 0.8107699}}
      - {case: {kappa: 0.41}, expect: {aISO: 0.9451953}}
      - {case: {kappa: 0.99}, expect: {aISO: 50}}
      - {case: {kappa: 1.01}, expect: {aISO: 50}}
      - {case: {kappa: 3.9, P: 2000}, expect: {aISO: 50}}
  reference_aISO_radial_roller:
    title: equations 34 to 36, on both sides of each joint
    calculated: the reference implementation
    case: {type: cylindrical_roller, Cu: 1400, P: 1000, eC: 0.8}
    within: 0.0001 %
    variations:
      - {case: {kappa: 0.2}, expect: {aISO: 0.1788381}}
      - {case: {kappa: 0.39}, expect: {aISO: 0.3179401}}
      - {case: {kappa: 0.41}, expect: {aISO: 0.3506719}}
      - {case: {kappa: 0.99}, expect: {aISO: 6.469976}}
      - {case: {kappa: 1.01}, expect: {aISO: 6.797256}}
      - {case: {kappa: 3.9, P: 2000}, expect: {aISO: 6.91751}}
  reference_aISO_thrust_roller:
    title: equations 40 to 42, on both sides of each joint
    calculated: the reference implementation
    case: {type: thrust_cylindrical_roller, Cu: 3500, P: 1000, eC: 0.8}
    within: 0.0001 %
    variations:
      - {case: {kappa: 0.2}, expect: {aISO: 0.1788381}}
      - {case: {kappa: 0.39}, expect: {aISO: 0.3179401}}
      - {case: {kappa: 0.41}, expect: {aISO: 0.3506719}}
      - {case: {kappa: 0.99}, expect: {aISO: 6.469976}}
      - {case: {kappa: 1.01}, expect: {aISO: 6.797256}}
      - {case: {kappa: 3.9, P: 2000}, expect: {aISO: 6.91751}}
  reference_aISO_limits:
    title: the caps of aISO and κ, and EP additives
    calculated: the reference implementation
    case: {type: deep_groove_ball, Cu: 300, P: 1000, eC: 0.5}
    within: 0.0001 %
    variations:
      - {case: {kappa: 4.5}, expect: {aISO: 16.36848}, warnings: [kappa_capped]}
      - {case: {kappa: 4}, expect: {aISO: 16.36848}, no_warnings: [kappa_capped]}
      - {case: {kappa: 2, Cu: 1200}, expect: {aISO: 50}, warnings: [aISO_capped]}
      - {case: {kappa: 2, Cu: 9000}, expect: {aISO: 50}, warnings: [aISO_capped]}
      - {case: {kappa: 0.099}, unavailable: [aISO], warnings: [kappa_below_range]}
      - {case: {kappa: 0.3, ep_additives: true, Cu: 100}, expect: {aISO: 1.143674}, warnings: [ep_applied]}
      - {case: {kappa: 0.3, ep_additives: true}, expect: {aISO: 3}, warnings: [ep_capped]}
      - {case: {kappa: 0.95, ep_additives: true}, expect: {aISO: 3.756505}, warnings: [ep_applied]}
      - {case: {kappa: 1, ep_additives: true, eC: 0.2}, expect: {aISO: 1.36406}, no_warnings: [ep_applied]}
      - {case: {kappa: 0.3, ep_additives: true, eC: 0.2}, expect: {aISO: 1.36406}, no_warnings: [ep_not_applied]}
      - {case: {kappa: 0.95, ep_additives: true, eC: 0.19}, expect: {aISO: 1.191119}, warnings: [ep_not_applied]}
      - {case: {kappa: 1, ep_additives: true, eC: 0.19}, expect: {aISO: 1.296228}, no_warnings: [ep_not_applied]}
      - case: {kappa: 0.5, ep_additives: true, eC: ~, Cu: 100, Dpw: 60, lubrication: grease, cleanliness: high}
        expect: {aISO: 1.549445}
  reference_table_13:
    title: the middle of each range of eC
    calculated: the reference implementation
    within: 0.0001 %
    variations:
      - {case: {contamination: extreme_cleanliness, Dpw: 99.5}, expect: {eC: 1}}
      - {case: {contamination: extreme_cleanliness, Dpw: 100}, expect: {eC: 1}}
      - {case: {contamination: high_cleanliness, Dpw: 99.5}, expect: {eC: 0.7}}
      - {case: {contamination: high_cleanliness, Dpw: 100}, expect: {eC: 0.85}}
      - {case: {contamination: normal_cleanliness, Dpw: 99.5}, expect: {eC: 0.55}}
      - {case: {contamination: normal_cleanliness, Dpw: 100}, expect: {eC: 0.7}}
      - {case: {contamination: slight_contamination, Dpw: 99.5}, expect: {eC: 0.4}}
      - {case: {contamination: slight_contamination, Dpw: 100}, expect: {eC: 0.5}}
      - {case: {contamination: typical_contamination, Dpw: 99.5}, expect: {eC: 0.2}}
      - {case: {contamination: typical_contamination, Dpw: 100}, expect: {eC: 0.3}}
      - {case: {contamination: severe_contamination, Dpw: 99.5}, expect: {eC: 0.05}}
      - {case: {contamination: severe_contamination, Dpw: 100}, expect: {eC: 0.05}}
      - {case: {contamination: very_severe_contamination, Dpw: 99.5}, expect: {eC: 0}}
      - {case: {contamination: very_severe_contamination, Dpw: 100}, expect: {eC: 0}}
  reference_annex_a_oil:
    title: Figures A.1 to A.9, with each code that they list
    calculated: the reference implementation
    case: {kappa: 0.8, Dpw: 100}
    within: 0.0001 %
    variations:
      - case: {lubrication: oil_filtered, cleanliness: "-/13/10"}
        expect: {eC: 0.820553}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/12/10"}
        expect: {eC: 0.820553}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/13/11"}
        expect: {eC: 0.820553}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/14/11"}
        expect: {eC: 0.820553}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/15/12"}
        expect: {eC: 0.366745}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/16/12"}
        expect: {eC: 0.366745}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/15/13"}
        expect: {eC: 0.366745}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/16/13"}
        expect: {eC: 0.366745}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/17/14"}
        expect: {eC: 0.2019316}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/18/14"}
        expect: {eC: 0.2019316}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/18/15"}
        expect: {eC: 0.2019316}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/19/15"}
        expect: {eC: 0.2019316}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/19/16"}
        expect: {eC: 0.1160466}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/20/17"}
        expect: {eC: 0.1160466}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/21/18"}
        expect: {eC: 0.1160466}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/22/18"}
        expect: {eC: 0.1160466}
        no_warnings: [code_not_listed]
      - {case: {lubrication: oil_bath, cleanliness: "-/13/10"}, expect: {eC: 0.7977403}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/12/10"}, expect: {eC: 0.7977403}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/11/9"}, expect: {eC: 0.7977403}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/12/9"}, expect: {eC: 0.7977403}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/15/12"}, expect: {eC: 0.234946}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/14/12"}, expect: {eC: 0.234946}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/16/12"}, expect: {eC: 0.234946}, no_warnings: [code_not_listed]}
      - {case: {lubrication: oil_bath, cleanliness: "-/16/13"}, expect: {eC: 0.234946}, no_warnings: [code_not_listed]}
      - case: {lubrication: oil_bath, cleanliness: "-/17/14"}
        expect: {eC: 0.09210323}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/18/14"}
        expect: {eC: 0.09210323}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/18/15"}
        expect: {eC: 0.09210323}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/19/15"}
        expect: {eC: 0.09210323}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/19/16"}
        expect: {eC: 0.04279035}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/18/16"}
        expect: {eC: 0.04279035}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/20/17"}
        expect: {eC: 0.04279035}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/21/17"}
        expect: {eC: 0.04279035}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/21/18"}
        expect: {eC: 0.007127865}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/21/19"}
        expect: {eC: 0.007127865}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/22/19"}
        expect: {eC: 0.007127865}
        no_warnings: [code_not_listed]
      - case: {lubrication: oil_bath, cleanliness: "-/23/19"}
        expect: {eC: 0.007127865}
        no_warnings: [code_not_listed]
  reference_annex_a_other_codes:
    title: codes that no figure lists
    calculated: the reference implementation
    case: {kappa: 0.8, Dpw: 100}
    within: 0.0001 %
    variations:
      - case: {lubrication: oil_filtered, cleanliness: "-/17/12"}
        expect: {eC: 0.2019316}
        warnings: [code_not_listed]
      - case: {lubrication: oil_filtered, cleanliness: "-/22/17"}
        expect: {eC: 0.1160466}
        warnings: [code_not_listed]
      - {case: {lubrication: oil_filtered, cleanliness: "-/23/18"}, unavailable: [eC], warnings: [code_beyond_figures]}
      - {case: {lubrication: oil_filtered, cleanliness: "-/22/19"}, unavailable: [eC], warnings: [code_beyond_figures]}
      - {case: {lubrication: oil_bath, cleanliness: "-/24/19"}, unavailable: [eC], warnings: [code_beyond_figures]}
      - {case: {lubrication: oil_bath, cleanliness: "-/23/20"}, unavailable: [eC], warnings: [code_beyond_figures]}
  reference_annex_a_filters:
    title: the figure for a filter
    calculated: the reference implementation
    case: {lubrication: oil_filtered, kappa: 0.8, Dpw: 100}
    within: 0.0001 %
    variations:
      - {case: {filter_size: 6, filtration_ratio: 200}, expect: {eC: 0.820553}}
      - {case: {filter_size: 6.5, filtration_ratio: 200}, expect: {eC: 0.366745}}
      - {case: {filter_size: 12, filtration_ratio: 200}, expect: {eC: 0.366745}}
      - {case: {filter_size: 12.5, filtration_ratio: 200}, expect: {eC: 0.2019316}}
      - {case: {filter_size: 6, filtration_ratio: 199.5}, expect: {eC: 0.2019316}}
      - {case: {filter_size: 12, filtration_ratio: 199.5}, expect: {eC: 0.2019316}}
      - {case: {filter_size: 6, filtration_ratio: 75}, expect: {eC: 0.2019316}}
      - {case: {filter_size: 6, filtration_ratio: 74.5}, unavailable: [eC]}
      - {case: {filter_size: 25, filtration_ratio: 75}, expect: {eC: 0.2019316}}
      - {case: {filter_size: 25, filtration_ratio: 74.5}, unavailable: [eC]}
      - {case: {filter_size: 25.5, filtration_ratio: 75}, expect: {eC: 0.1160466}}
      - {case: {filter_size: 40, filtration_ratio: 75}, expect: {eC: 0.1160466}}
      - {case: {filter_size: 40, filtration_ratio: 74.5}, unavailable: [eC]}
      - {case: {filter_size: 40.5, filtration_ratio: 75}, unavailable: [eC]}
  reference_annex_a_grease:
    title: Figures A.10 to A.14
    calculated: the reference implementation
    case: {lubrication: grease, kappa: 0.8, Dpw: 100}
    within: 0.0001 %
    variations:
      - {case: {cleanliness: high}, expect: {eC: 0.7977403}}
      - {case: {cleanliness: normal}, expect: {eC: 0.352419}}
      - {case: {cleanliness: slight_to_typical}, expect: {eC: 0.1136226}}
      - {case: {cleanliness: severe}, expect: {eC: 0.05305268}}
      - {case: {cleanliness: very_severe}, expect: {eC: 0.008362493}}
      - {case: {cleanliness: slight_to_typical, Dpw: 499.5}, expect: {eC: 0.3534458}}
      - {case: {cleanliness: slight_to_typical, Dpw: 500}, expect: {eC: 0.3659536}}
      - {case: {cleanliness: high, kappa: 3}, expect: {eC: 0.8535846}, warnings: [eC_film_capped]}
      - {case: {cleanliness: severe, kappa: 6}, expect: {eC: 0.1584919}}
      - {case: {cleanliness: very_severe, Dpw: 40}, expect: {eC: 0}, warnings: [eC_negative]}
  reference_whole_chain:
    title: from geometry, oil grade and cleanliness to the modified life
    calculated: the reference implementation
    case: {Z: 14, Dpw: 120, n: 750, ISO_VG: VG68, temperature: 65, lubrication: oil_bath, cleanliness: "-/15/12", reliability: 95}
    within: 0.0001 %
    variations:
      - case: {type: angular_contact_ball, alpha: 15, Dw: 18, Fr: 9000, Fa: 6000}
        expect: {Lnm: 693.0986, Lnmh: 15402.19}
      - case: {type: spherical_roller, alpha: 11, Dwe: 17, Lwe: 20, Fr: 60000, Fa: 9000}
        expect: {Lnm: 25.67488, Lnmh: 570.5529}
      - {case: {type: thrust_ball, Dw: 18, Fa: 20000}, expect: {Lnmh: 5645.052}}
      - {case: {type: thrust_cylindrical_roller, Dwe: 14, Lwe: 14, Fa: 50000}, expect: {Lnmh: 762.7603}}
