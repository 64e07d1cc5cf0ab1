# For couplings with an elastomer, whose ratings fall as it warms.
steps:
  S_t:
    label: Temperature factor
    decimals: 1
    table:
      by: t
      lowest: -30
      up_to: {30: 1.0, 40: 1.2, 60: 1.4, 80: 1.8}
      outside: For an ambient temperature outside the table of temperature factors, ask the maker.
  T_brake: {label: Maximum torque needed for braking, unit: N·m, formula: T_br * S_t}
  T_peak: {label: Maximum torque needed for the peak, unit: N·m, formula: T_p * S_t}

checks:
  braking_torque: {label: Braking torque, test: T_brake <= T_Kmax}
  peak_torque: {label: Peak torque of the system, test: T_peak <= T_Kmax}

notes:
  torsional-vibration:
    when: vibration or application == "piston-pumps"
    effect: consult
    inputs: [vibration]
    text: Periodic torsional vibration, as from a diesel engine or a piston machine, calls for a vibration calculation by the maker.
