# What a customer can say about a drive. The names serve as arguments of `select`, as column
# headers of a batch file and in the calculator's address. The groups are the calculator's form.
groups:
  - title: Drive
    inputs:
      P:  {symbol: P,   label: Power,         unit: kW, required: yes}
      n:  {symbol: n,   label: Speed,         unit: 1/min, required: yes}
      d1: {symbol: d_1, label: Motor shaft,   unit: mm}
      d2: {symbol: d_2, label: Machine shaft, unit: mm}

  - title: Conditions
    inputs:
      t: {symbol: t, label: Ambient temperature, unit: °C, default: 30, min: -273}
      z: {symbol: z, label: Starts an hour, unit: 1/h, default: 1, min: 0}
      shock:
        label: Shocks
        kind: choice
        choices: {light: Light, medium: Medium, heavy: Heavy}
        default: light
      loaded_start: {label: Starts under load, kind: flag, default: "no"}
      application: {label: Driven machine, kind: listed, hint: Gives the service factor S_B.}

  - title: Service factors
    folded: yes
    inputs:
      S_B: {symbol: S_B, label: Service factor, min: 1, hint: Replaces the factor of the driven machine.}
      F1:  {symbol: F_1, label: Gear coupling service factor, min: 1, hint: "At least {1}. The maker prints no table of it."}

  - title: Torques and inertias
    folded: yes
    inputs:
      T_N:  {symbol: T_N,  label: Running torque, unit: N·m, replaces: P, hint: In place of the power.}
      T_AS: {symbol: T_AS, label: Peak torque of the motor,    unit: N·m}
      T_LN: {symbol: T_LN, label: Rated torque of the machine, unit: N·m}
      T_LS: {symbol: T_LS, label: Peak torque of the machine,  unit: N·m}
      J_A:  {symbol: J_A,  label: Inertia of the motor,        unit: kg·m²}
      J_L:  {symbol: J_L,  label: Inertia of the machine,      unit: kg·m²}

  - title: Brake and reversing
    folded: yes
    inputs:
      T_br: {symbol: T_br, label: Braking torque,            unit: N·m}
      T_p:  {symbol: T_p,  label: Peak torque of the system, unit: N·m}
      reversing: {label: Runs in both directions, kind: flag}
      option: {label: "Drum, disc or bush", kind: option}

  - title: Shaft gap and misalignment
    folded: yes
    inputs:
      gap: {symbol: L_gap, label: Distance between shaft ends, unit: mm}
      dKa: {symbol: ΔK_a, label: Axial misalignment,   unit: mm, min: 0, hint: In either direction.}
      dKr: {symbol: ΔK_r, label: Radial misalignment,  unit: mm, min: 0}
      dKw: {symbol: ΔK_w, label: Angular misalignment, unit: mm, min: 0, hint: The widest gap less the narrowest.}

  - title: Atmosphere and vibration
    folded: yes
    inputs:
      atex: {label: Explosive atmosphere, kind: flag}
      vibration: {label: Periodic torsional vibration, kind: flag, hint: As from a diesel engine or a piston machine.}

# Of two couplings that fit, the calculator offers the slimmer first.
rank: first(D_H, A)

# Units that may follow a number, with what one of each is worth. Case, spaces and points do not count.
units:
  kW: {кВт: 1, W: 0.001, Вт: 0.001, MW: 1000, МВт: 1000, hp: 0.7457, л.с.: 0.7355, KM: 0.7355, CV: 0.7355, PS: 0.7355}
  1/min: {rpm: 1, rev/min: 1, U/min: 1, /min: 1, min-1: 1, r/min: 1, об/мин: 1, 1/мин: 1, мин-1: 1, obr/min: 1}
  mm: {мм: 1, cm: 10, см: 10, m: 1000, м: 1000, in: 25.4, inch: 25.4, '"': 25.4, ″: 25.4, "''": 25.4, inches: 25.4, дюйм: 25.4, дюйма: 25.4, cal: 25.4, cale: 25.4, pulg: 25.4}
  N·m: {Н·м: 1, kN·m: 1000, кН·м: 1000, lbf·ft: 1.355818, lb·ft: 1.355818, lbf·in: 0.112985, lb·in: 0.112985}
  kg·m²: {кг·м²: 1}
  °C: {C: 1, ºC: 1, °: 1, °С: 1, С: 1}
  1/h: {/h: 1, 1/ч: 1, /ч: 1}

# Other ways to write yes and no, as in a batch file.
words:
  "yes": [y, "true", да, tak, sí, si, истина, prawda, verdadero]
  "no": [n, "false", нет, nie, ложь, fałsz, falso]
