# KTR, Polish edition, POLY-NORM selection page; the formulas in full from the Russian edition.
title: Selection to DIN 740 part 2
text:
  - >-
    The coupling must carry the running torque at the ambient temperature, and the peaks that come from the
    motor and from the machine. A peak reaches the coupling in proportion to the inertia on its far side.
  - Take the smallest size that passes every check. The joint between shaft and hub must be checked separately.
includes: [temperature-factor, fit, misalignment-shares, balancing]

steps:
  T_AN:
    label: Rated torque of the motor
    unit: N·m
    formula: 9550 * P / n
    unless:
      - {when: given(T_N), formula: T_N, text: if the torque is given}
  T_LN: {formula: T_AN}
  T_req:
    label: Rated torque needed
    unit: N·m
    formula: T_AN * S_t
    unless:
      - {when: T_LN > T_AN, formula: T_LN * S_t, text: if that is larger}
  S_z:
    label: Starting factor
    decimals: 1
    table:
      by: z
      up_to: {100: 1.0, 200: 1.2, 400: 1.4, 800: 1.6}
      outside: For more starts an hour than the table of starting factors covers, ask the maker.
  S_A:
    label: Shock factor, drive side
    decimals: 1
    table:
      by: shock
      choices: {light: 1.5, medium: 1.8, heavy: 2.5}
  T_AS: {formula: 2 * T_AN}
  M_A:
    label: Mass factor, drive side
    formula: J_L / (J_A + J_L)
    unless:
      - {when: not (given(J_A) and given(J_L)), formula: 1, text: if an inertia is unknown}
  T_SA: {label: "Peak at the coupling, drive side", unit: N·m, formula: T_AS * M_A * S_A}
  T_maxA:
    label: Maximum torque needed, drive side
    unit: N·m
    formula: T_SA * S_z * S_t
    unless:
      - {when: loaded_start, formula: T_SA * S_z * S_t + T_LN * S_t, text: if the machine starts under load}
  S_L: {label: "Shock factor, load side", decimals: 1, formula: S_A}
  M_L:
    label: Mass factor, load side
    formula: J_A / (J_A + J_L)
    unless:
      - {when: not (given(J_A) and given(J_L)), formula: 1, text: if an inertia is unknown}
  T_SL: {label: "Peak at the coupling, load side", unit: N·m, formula: T_LS * M_L * S_L}
  T_maxL: {label: "Maximum torque needed, load side", unit: N·m, formula: T_SL * S_z * S_t + T_LN * S_t}
  k:
    label: Shares of misalignment together
    unit: "%"
    when: given(dKr) or given(dKw)
    formula: first(k_r, 0) + first(k_w, 0)

checks:
  rated_torque: {label: Rated torque, test: T_req <= T_KN}
  peak_drive_side: {label: "Peak torque, drive side", test: T_maxA <= T_Kmax}
  peak_load_side: {label: "Peak torque, load side", test: T_maxL <= T_Kmax}

notes:
  default-motor-peak:
    when: assumed_T_AS
    effect: assumption
    inputs: [T_AS]
    text: The motor's peak torque T_AS is taken as twice its rated torque.
  default-machine-torque:
    when: assumed_T_LN and (loaded_start or given(T_LS))
    effect: assumption
    inputs: [T_LN]
    text: The machine's rated torque T_LN is taken as the motor's.
  default-inertias:
    when: not (given(J_A) and given(J_L))
    effect: assumption
    inputs: [J_A, J_L]
    text: Without both inertias J_A and J_L, the whole peak is taken to reach the coupling.
  balancing-required-at-speed:
    versions: [poly-norm/adr-sb]
    when: pi * D_H * n / 60000 > v_balance
    text: At this speed this version must be balanced dynamically.
  # KTR, Polish edition, POLY motor table: these sizes are marked so for 2-pole motors.
  balancing-required-for-size:
    versions: [poly]
    sizes: [19, 20, 22]
    when: v > v_balance
    text: At this speed this version must be balanced dynamically.
  ring-temperature:
    versions: [poly-norm]
    sizes: [200, 220, 240, 260, 280]
    when: not assumed_t
    text: The T-PUR® ring of this size has no published temperature range of its own. The range of the family is used.

examples:
  - title: A pump driven by a three-phase motor
    source: The maker's example. Its print rounds M_A first, and so arrives at a slightly lower peak.
    inputs: {P: 75, n: 1480, t: 60, z: 6, shock: light, loaded_start: "no", J_A: 1.06, J_L: 2.3, T_LN: 400, T_LS: 300}
    steps: {T_AN: 484, S_t: 1.4, T_req: 678, T_AS: 968, M_A: 0.68, T_maxA: 1391, M_L: 0.32, T_maxL: 759}
    sizes: {poly-norm/ar: 75}
