units: [mm, in, N·m, 1/min, 1/h, kW, kg, kg·m², m/s, °C]

quantities:
  T_KN:   {symbol: T_KN,   label: Rated torque,   unit: N·m,   group: Torque, limit: max}
  T_Kmax: {symbol: T_Kmax, label: Maximum torque, unit: N·m,   group: Torque, limit: max}
  n_max:  {symbol: n_max,  label: Maximum speed,  unit: 1/min, group: Speed,  limit: max}
  t_min:  {symbol: t_min, label: Lowest working temperature,  unit: °C, group: Temperature, limit: min}
  t_max:  {symbol: t_max, label: Highest working temperature, unit: °C, group: Temperature, limit: max}

  d1_min: {symbol: d_1, qualifier: min, label: Smallest bore d_1, unit: mm, group: Bores, limit: min}
  d1_max: {symbol: d_1, qualifier: max, label: Largest bore d_1,  unit: mm, group: Bores, limit: max}
  d2_min: {symbol: d_2, qualifier: min, label: Smallest bore d_2, unit: mm, group: Bores, limit: min}
  d2_max: {symbol: d_2, qualifier: max, label: Largest bore d_2,  unit: mm, group: Bores, limit: max}

  L:     {symbol: L,   label: Overall length,              unit: mm, group: Dimensions}
  L_gap: {symbol: L_E, label: Distance between shaft ends, unit: mm, group: Dimensions}
  l1:    {symbol: l_1, label: Hub length,                  unit: mm, group: Dimensions}
  s:     {symbol: s,   label: Gap between the hubs,        unit: mm, group: Dimensions}
  D_H:   {symbol: D_H, label: Outside diameter,            unit: mm, group: Dimensions}
  D:     {symbol: D,   label: Hub diameter,                unit: mm, group: Dimensions}
  N:     {symbol: N,   label: Length of the hub barrel,    unit: mm, group: Dimensions}
  G:     {symbol: G,   label: Set screw, group: Set screw, text: yes}

  m: {symbol: m, label: Mass,              unit: kg,    group: Mass}
  J: {symbol: J, label: Moment of inertia, unit: kg·m², group: Inertia}
