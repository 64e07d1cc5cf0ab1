# What every coupling is checked for, whichever method sizes it for torque.
either_way: [d1, d2]
mixed_options: {when: has_mixed_flanges, mean_of: L_gap}

checks:
  speed: {label: Speed, test: n <= n_max, ceiling: n_ceiling}
  bore_d1:
    label: Bore d_1
    test: d1 <= d1_max
    text: Each shaft lies within the range of bores of its hub. The coupling may be fitted either way round.
  bore_d2: {label: Bore d_2, test: d2 <= d2_max, text: The same at the other end.}
  smallest_bore_d1: {label: Smallest bore d_1, when: given(d1) and given(d1_min), test: d1 >= d1_min}
  smallest_bore_d2: {label: Smallest bore d_2, when: given(d2) and given(d2_min), test: d2 >= d2_min}
  spacer:
    label: Spacer
    when: given(gap)
    test: given(L_gap) or given(DBSE)
    text: A gap between the shaft ends takes a spacer or a floating shaft.
    fails: It has no spacer to bridge the gap between the shafts.
  gap:
    label: Distance between shaft ends
    when: given(gap) and (given(L_gap) or given(DBSE))
    test: gap == first(L_gap, DBSE)
    text: The spacer has exactly that length.
    fails: It has no spacer for a gap of {gap}.
  option:
    label: Drum, disc or bush
    test: option == first(offered_option, D_B, A_disc, "")
    text: The size is offered with the one asked for.
    fails: It is not offered with {option}.
  # Where no range is published, only a temperature that was asked for sends the customer to the maker.
  temperature:
    label: Highest temperature
    when: known(t_max) or not assumed_t
    test: t <= t_max
    bar: no
  lowest_temperature:
    label: Lowest temperature
    when: known(t_min)
    test: t >= t_min
  atex:
    label: Explosion protection
    when: atex
    test: has_atex
    text: An explosive atmosphere takes a certified version.
    fails: It is not certified for explosive atmospheres.

notes:
  turned:
    when: turned
    text: Fit the coupling the other way round, with the motor shaft in bore d_2 and the machine shaft in bore d_1.
  mixed-flanges:
    when: (given(gap) or given(option)) and mixed
    text: Two driving flanges of different lengths make up this gap.
  braking-not-checked:
    when: not given(T_br) and (has_brake_drum or has_brake_disc)
    effect: assumption
    inputs: [T_br]
    text: The braking torque T_br is not given, so it is not checked.
  temperature-not-checked:
    when: assumed_t and not known(t_max)
    text: The maker publishes no temperature range, so the temperature is not checked.
  atex-certificate:
    when: atex and has_atex
    text: The certificate is under Directive 94/9/EC, which 2014/34/EU has replaced. Ask the maker for the current one.
