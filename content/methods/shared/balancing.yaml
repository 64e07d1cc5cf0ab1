steps:
  v:
    label: Rim speed
    unit: m/s
    decimals: 1
    formula: pi * D_H * n / 60000
    unless:
      - {when: has_brake_disc and A_disc > D_H, formula: pi * A_disc * n / 60000, text: at a brake disc}

notes:
  balancing-required:
    when: v_balance == 0
    text: This version must be balanced dynamically.
  balancing-advised:
    when: v > v_balance > 0
    text: Dynamic balancing is advised, because the rim speed of {v} is above {v_balance}.
  balancing-unknown:
    when: not known(v)
    text: The outside diameter is on request. Dynamic balancing is advised above a rim speed of {v_balance}.
