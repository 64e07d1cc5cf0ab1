# NARA, Russian edition, selection pages of the NG and S series.
title: Selection of a gear coupling
text:
  - >-
    The rated torque must exceed the running torque times a service factor, and every braking and peak torque.
    A torque that only equals the rating is too high. There is no separate rating for peaks.
  - The maker prints no table of the service factor F_1. Agree on it with the maker; another maker's factor does not apply.
includes: [unused-torques, fit]

steps:
  T_w:
    label: Transmitted torque
    unit: N·m
    formula: 9550 * P / n
    unless:
      - {when: given(T_N), formula: T_N, text: if the torque is given}
  F1: {decimals: 1, text: "At least {1}."}
  T_r: {label: Rated torque needed, unit: N·m, formula: T_w * F1}
  T_b: {label: Rated torque needed for braking, unit: N·m, formula: T_br * F1}
  F2:
    symbol: F_2
    label: Reversing factor
    decimals: 1
    when: given(T_p) or given(T_AS) or given(T_LS)
    formula: 1
    unless:
      - {when: reversing, formula: 1.5, text: if the drive runs in both directions}
  T_r1: {label: Rated torque needed for the peak, unit: N·m, formula: T_p * F2}
  eps_shaft:
    symbol: ε
    label: Parallel offset that a floating shaft takes
    unit: mm
    when: dKr > 0 and has_floating_shaft
    formula: gap * tan(theta)

checks:
  rated_torque: {label: Rated torque, test: T_r < T_KN}
  braking_torque: {label: Braking torque, test: T_b < T_KN}
  # F_2 is never below 1, so this covers the maker's T_p < T_KN too.
  peak_torque: {label: Peak torque of the system, test: T_r1 < T_KN}
  axial_misalignment:
    label: Axial misalignment
    when: dKa > 0
    test: dKa <= min(abs(S_min), S_max)
  radial_misalignment:
    label: Radial misalignment
    when: dKr > 0 and not has_floating_shaft
    test: dKr <= eps
    ceiling: eps_ceiling
  floating_shaft_offset:
    label: Radial misalignment with a floating shaft
    when: dKr > 0 and has_floating_shaft
    test: dKr <= first(eps_shaft, eps)
  angular_misalignment: {label: Angular misalignment, when: dKw > 0, test: dKw <= dC}

notes:
  needs-gear-service-factor:
    when: not given(F1)
    effect: incomplete
    inputs: [F1]
    text: Enter the gear coupling service factor F_1.
  peak-not-checked:
    when: reversing and not given(T_p)
    effect: assumption
    inputs: [T_p]
    text: The drive runs in both directions, but its peak torque T_p is not given, so it is not checked.
  default-one-direction:
    when: given(T_p) and not given(reversing)
    effect: assumption
    inputs: [reversing]
    text: The drive is taken to run in one direction only.
  torque-above-rating:
    when: >-
      (given(T_LN) or given(T_AS) or given(T_LS))
      and (T_LN * F1 >= T_KN or (not given(T_p) and (T_AS * F2 >= T_KN or T_LS * F2 >= T_KN)))
    effect: consult
    inputs: [T_p]
    text: If T_AS, T_LN or T_LS reaches the coupling, it is too much for this size. Enter the peak as T_p, or ask the maker.
  gap-not-given:
    when: not given(gap) and given(DBSE)
    effect: assumption
    inputs: [gap]
    text: This version is made to length. The maker needs the distance between shaft ends.
  brake-lowers-speed:
    when: known(n_max) and given(n_ceiling)
    effect: consult
    text: A brake drum or disc may lower the printed speed limit. Ask the maker.
  upper-bore:
    versions: [nara-s/svm]
    when: d1 > d2_max
    effect: consult
    text: One shaft fits only the larger bore, and the maker does not say which bore is on top. Ask the maker.
  offset-shortens-life:
    when: dKr > 0 and dKr > eps_life
    text: For a long life, keep the parallel offset within {eps_life}.
  vibration-not-checked:
    when: vibration
    text: This method does not check torsional vibration.

examples:
  - title: A reversing conveyor drive with a brake
    source: Our own example, with an assumed service factor. The maker prints none.
    inputs: {P: 110, n: 740, d1: 80, d2: 75, F1: 2, T_br: 2000, T_p: 3200, reversing: "yes"}
    steps: {T_w: 1420, T_r: 2839, T_b: 4000, T_r1: 4800}
    sizes: {nara-ng/ngg: 25, nara-s/ssm: 200}
