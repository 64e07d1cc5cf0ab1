# KTR, Polish edition, REVOLEX selection pages.
title: Selection by service factor
text:
  - >-
    For drives without periodic torsional vibration, the rated torque must cover the running torque times a
    service factor for the driven machine and a factor for the ambient temperature. The maximum torque then
    covers starting and braking at up to twice the rated torque, up to {10} times an hour.
  - Take the smallest size that passes every check. The joint between shaft and hub must be checked separately.
includes: [service-factors, temperature-factor, unused-torques, fit, misalignment-shares, balancing]

steps:
  T_N: {decimals: 1, formula: 9550 * P / n}
  T_req: {label: Rated torque needed, unit: N·m, formula: T_N * S_B * S_t}
  k_a: {label: Share of the axial limit, unit: "%", formula: 100 * dKa / dKa_max}
  k:
    label: Shares of misalignment together
    unit: "%"
    when: given(dKa) or given(dKr) or given(dKw)
    formula: first(k_a, 0) + first(k_r, 0) + first(k_w, 0)

checks:
  rated_torque: {label: Rated torque, test: T_req <= T_KN}

notes:
  needs-service-factor:
    when: not given(S_B)
    effect: incomplete
    inputs: [application, S_B]
    text: Choose the driven machine, or enter the service factor S_B.
  frequent-starts:
    when: z > 10
    effect: consult
    inputs: [z]
    text: With more than {10} starts an hour, ask the maker.
  torque-above-rating:
    when: >-
      (given(T_LN) or given(T_AS) or given(T_LS))
      and (T_LN * S_B * S_t > T_KN or (not given(T_p) and (T_AS * S_t > T_Kmax or T_LS * S_t > T_Kmax)))
    effect: consult
    inputs: [T_p]
    text: If T_AS, T_LN or T_LS reaches the coupling, it is too much for this size. Enter the peak as T_p, or ask the maker.
  misalignment-temperature:
    when: (dKa > 0 or dKr > 0 or dKw > 0) and t > 30
    effect: consult
    text: The misalignment limits hold up to {+30 °C}. Above that, ask the maker.
  method-limits:
    text: This method does not cover running near a critical speed, periodic shocks or the braking of large masses.
  no-smallest-bore:
    versions: [revolex/kx-steel]
    when: given(d1) or given(d2)
    text: The maker prints no smallest bore for this version. Confirm it when you order.
  doubtful-bore:
    versions: [revolex/kx-steel]
    sizes: [355, 370]
    when: given(d1) or given(d2)
    text: The printed largest bore of this size exceeds that of KX-D with steel hubs. Confirm it with the maker.

examples:
  - title: A kneader driven by a three-phase motor
    source: The maker's example.
    inputs: {P: 1000, n: 991, t: 40, application: rubber-kneaders}
    steps: {T_N: 9636.7, S_B: 1.75, S_t: 1.2, T_req: 20237}
    sizes: {revolex/kx: 170, revolex/kx-d: 150}
