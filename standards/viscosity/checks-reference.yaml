# Viscosity and its index.
# Expected values are from the reference implementation in the project's tests, written apart from these rules.
examples:
  reference_index:
    title: the viscosity index near both ends of each range of the quadratics
    calculated: the reference implementation
    within: 0.0001 %
    variations:
      - {case: {nu40: 7.19, nu100: 2}, expect: {VI: 50.20379}}
      - {case: {nu40: 20.1, nu100: 3.75}, expect: {VI: 49.85649}}
      - {case: {nu40: 20.6, nu100: 3.8}, expect: {VI: 49.13587}}
      - {case: {nu40: 26.1, nu100: 4.35}, expect: {VI: 50.35432}}
      - {case: {nu40: 26.7, nu100: 4.4}, expect: {VI: 49.93194}}
      - {case: {nu40: 33.7, nu100: 4.95}, expect: {VI: 49.84431}}
      - {case: {nu40: 34.4, nu100: 5}, expect: {VI: 49.68791}}
      - {case: {nu40: 52.9, nu100: 6.35}, expect: {VI: 50.13967}}
      - {case: {nu40: 53.6, nu100: 6.4}, expect: {VI: 50.19063}}
      - {case: {nu40: 62.4, nu100: 6.95}, expect: {VI: 50.16203}}
      - {case: {nu40: 63.3, nu100: 7}, expect: {VI: 50.01233}}
      - {case: {nu40: 73.9, nu100: 7.65}, expect: {VI: 49.9985}}
      - {case: {nu40: 74.7, nu100: 7.7}, expect: {VI: 49.92253}}
      - {case: {nu40: 96.3, nu100: 8.95}, expect: {VI: 49.99949}}
      - {case: {nu40: 97.2, nu100: 9}, expect: {VI: 49.98797}}
      - {case: {nu40: 154, nu100: 11.95}, expect: {VI: 49.8843}}
      - {case: {nu40: 155, nu100: 12}, expect: {VI: 49.92964}}
      - {case: {nu40: 222, nu100: 14.95}, expect: {VI: 49.87879}}
      - {case: {nu40: 223, nu100: 15}, expect: {VI: 50.04105}}
      - {case: {nu40: 301, nu100: 17.95}, expect: {VI: 50.01955}}
      - {case: {nu40: 302, nu100: 18}, expect: {VI: 50.18364}}
      - {case: {nu40: 423, nu100: 21.95}, expect: {VI: 50.14925}}
      - {case: {nu40: 425, nu100: 22}, expect: {VI: 50.00147}}
      - {case: {nu40: 640, nu100: 27.95}, expect: {VI: 50.08407}}
      - {case: {nu40: 642, nu100: 28}, expect: {VI: 50.00257}}
      - {case: {nu40: 1190, nu100: 39.95}, expect: {VI: 49.86215}}
      - {case: {nu40: 1190, nu100: 40}, expect: {VI: 50.01179}}
      - {case: {nu40: 2090, nu100: 54.95}, expect: {VI: 50.13524}}
      - {case: {nu40: 2100, nu100: 55}, expect: {VI: 49.82894}}
      - {case: {nu40: 3230, nu100: 69.95}, expect: {VI: 49.90808}}
      - {case: {nu40: 3230, nu100: 70}, expect: {VI: 50.02395}}
      - {case: {nu40: 6180, nu100: 99.95}, expect: {VI: 50.03579}}
      - {case: {nu40: 46, nu100: 8.2}, expect: {VI: 153.6317}}
  reference_viscosity:
    title: the viscosity at temperature
    calculated: the reference implementation
    case: {temperature: 70}
    within: 0.0001 %
    variations:
      - {case: {nu40: 68, nu100: 8.7}, expect: {nu: 20.12322}}
      - {case: {nu40: 68, nu100: 8.7, temperature: -10}, expect: {nu: 2822.818}}
      - {case: {nu40: 220, VI: 150}, expect: {nu100: 25.92134, nu: 63.55445}}
      - {case: {ISO_VG: VG46}, expect: {nu100: 6.643921, nu: 14.61604}}
      - {case: {nu40: 6.7}, expect: {nu: 3.357351}}
      - {case: {nu40: 6.3}, unavailable: [nu]}
      - {case: {nu40: 6.2, VI: 120}, expect: {nu: 3.229427}}
      - {case: {nu40: 6.2, VI: 100}, unavailable: [nu]}
