name: PKZ
title: Short two-part jaw coupling that shears on overload
need: plain

tables:
  outer-hubs:
    columns: [size, d2_max, D_Z, M_Z]
    rows:
      -      [   8,     28,  50,  25]
      -      [   9,     38,  65,  30]
      -      [  10,     42,  70,  35]
      -      [  12,     48,  80,  43]
      -      [  14,     55,  93,  46]
      -      [  15,     60, 100,  52]
      -      [  17,     65, 110,  56]
      -      [  19,     75, 125,  64]
      -      [  20,     75, 127,  65]
      -      [  22,     85, 140,  75]
      -      [  25,     90, 150,  84]
      -      [  28,    100, 165,  90]
      -      [  30,    110, 180, 108]
takes:
  ratings: all
  dimensions: all
  misalignment: all
  block-sets: all
  blocks: all
values: {J: on-request}
derived: {T_Kmax: 2 * T_KN, l2: l1}

show:
  - title: Ratings and dimensions
    columns: [T_KN, T_Kmax, n_max, d1_max, d2_max, L, l1/l2, E, D_H, D, D_Z, N, M_Z, G, t_G, T_A_G, m]
notes:
  - {text: The moment of inertia is on request.}

features:
  - Short overall, with a small gap between the shafts
parts:
  - {number: "1", text: "Inner hub, grey cast iron"}
  - {number: "2Z", text: "Outer hub, grey cast iron; best on the driving side"}
order:
  - {label: Coupling, code: POLY}
  - {label: Version, code: PKZ}
  - {label: Size, code: "{size}"}
  - {label: Bore d_1, code: "Ø{d1}"}
  - {label: Bore d_2, code: "Ø{d2}"}
order_example: {size: "28", d1: 90, d2: 80}
