name: SP
title: Coupling with a spacer that lifts out
need: spacer
traits: [spacer]
option: Shaft gap

tables:
  gaps:
    columns: [size, option, L_gap,   L,    m]
    rows:
      -      [  10,    100,   100, 180,  4.1]
      -      [  10,    140,   140, 220,  4.9]
      -      [  20,    100,   100, 200,  7.6]
      -      [  20,    140,   140, 240,  8.8]
      -      [  30,    140,   140, 270, 17.0]
takes:
  ratings: all
  standard: [d1_min, d1_max, d2_min, d2_max, l1, s, D_H, D]
values: {J: on-request}

show:
  - title: Ratings and dimensions
    columns: [T_KN, n_max, d1_min/d2_min, d1_max/d2_max, L, l1, s, D_H, D, L_gap, m]

features:
  - The ring is changed without moving the machines
parts:
  - {number: "1", text: Flange hub}
  - {number: "2", text: Elastomer ring}
  - {number: "3", text: Driving flange}
order:
  - {label: Size, code: "JAW {size}"}
  - {label: Version, code: SP}
  - {label: Shaft gap, code: "{option}"}
  - {label: Bore d_1, code: "Ø{d1}"}
  - {label: Bore d_2, code: "Ø{d2}"}
order_example: {size: "20", option: "140", d1: 42, d2: 38}
