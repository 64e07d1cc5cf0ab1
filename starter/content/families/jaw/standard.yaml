name: ST
title: Short coupling with two hubs
need: plain

tables:
  dimensions:
    columns: [size, d1_min, d1_max,   L, l1, s, D_H,   D,    N,   G,          J,    m]
    rows:
      -      [  10,      ~,     38,  84, 40, 4,  90,  62,   20,  M6,     0.0020,  2.0]
      -      [  20,      ~,     50, 104, 50, 4, 112,  80, 26.5,  M8,     0.0060,  4.2]
      -      [  30,     20,     65, 135, 65, 5, 144, 104,   35,  M8,      0.020,  9.0]
      -      [  40,     30,     85, 175, 85, 5, 186, 136,   47, M10, on-request, 19.5]
takes:
  ratings: all
derived:
  d2_min: d1_min
  d2_max: d1_max

show:
  - title: Ratings and dimensions
    columns: [T_KN, n_max, d1_min/d2_min, d1_max/d2_max, L, l1, s, D_H, D, N, G, J, m]

features:
  - Plugs together along the axis
parts:
  - {number: "1", text: Hub}
  - {number: "2", text: Elastomer ring}
order:
  - {label: Size, code: "JAW {size}"}
  - {label: Version, code: ST}
  - {label: Bore d_1, code: "Ø{d1}"}
  - {label: Bore d_2, code: "Ø{d2}"}
order_example: {size: "20", d1: 42, d2: 38}
