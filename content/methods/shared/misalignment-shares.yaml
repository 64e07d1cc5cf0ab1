# Kinds of misalignment share one allowance. The method says which shares add up to k.
steps:
  dKrw:
    symbol: ΔK_rw
    label: Radial or angular limit at this speed
    unit: mm
    when: dKa > 0 or dKr > 0 or dKw > 0
    series: {of: dKrw, at: n}
    text: Where the limit depends on speed, read it at the next higher speed in the table.
  k_r: {label: Share of the radial limit, unit: "%", formula: "100 * dKr / first(dKr_max, dKrw)"}
  k_w: {label: Share of the angular limit, unit: "%", formula: "100 * dKw / first(dKw_max, dKrw)"}

checks:
  axial_misalignment: {label: Axial misalignment, when: dKa > 0, test: dKa <= dKa_max}
  misalignment: {label: Combined misalignment, when: dKr > 0 or dKw > 0, test: k <= 100}

notes:
  # A coupling with a single set of limits has them for 1500 1/min.
  # A size with no limit at all has no share, which must not count as a share of zero.
  misalignment-speed:
    when: >-
      (dKa > 0 or dKr > 0 or dKw > 0)
      and (n > first(dKrw_at, 1500) or (dKr > 0 and not given(k_r)) or (dKw > 0 and not given(k_w)))
    effect: consult
    text: For misalignment above the highest speed that limits are published for, ask the maker.
