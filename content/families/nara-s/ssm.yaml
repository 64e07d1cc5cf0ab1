name: SSM
title: Gear coupling with two flexible halves
need: plain

# NARA, Russian edition, SSM table.
tables:
  dimensions:
    columns: [size, E_total, L1_hub, C_gap, B_hub,   F, K_sleeve, G2_align,   m,     J, grease]
    rows:
      -      [ 100,      88,     40,     8,    46,  67,       34,       15, 2.9, 0.003,   0.04]
      -      [ 112,      98,     45,     8,    58,  79,       40,       19, 4.1, 0.005,   0.05]
      -      [ 125,     108,     50,     8,    70,  92,       43,       20, 5.8, 0.008,   0.07]
      -      [ 140,     134,     63,     8,    80, 107,       47,       15, 8.8, 0.015,    0.1]
      -      [ 160,     170,     80,    10,    95, 120,       52,        7,  14,  0.03,   0.13]
      -      [ 180,     190,     90,    10,   105, 134,       56,        5,  19,  0.05,   0.16]
      -      [ 200,     210,    100,    10,   120, 149,       61,        5,  26,  0.08,   0.22]
      -      [ 224,     236,    112,    12,   145, 174,       65,        1,  40,  0.16,   0.32]
      -      [ 250,     262,    125,    12,   165, 200,       74,        1,  56,  0.29,   0.48]
      -      [ 280,     294,    140,    14,   190, 224,       82,        1,  79,   0.5,   0.62]
      -      [ 315,     334,    160,    14,   225, 260,       98,       11, 122,  1.01,    1.0]
      -      [ 355,     376,    180,    16,   250, 288,      108,       11, 171,  1.77,    1.2]
      -      [ 400,     416,    200,    16,   285, 329,      114,        0, 245,  3.25,    1.8]

takes:
  ratings: all
  misalignment: all

derived: {d2_min: d1_min, d2_max: d1_max}

show:
  - title: Ratings and dimensions
    columns: [T_KN, n_max, d1_min/d2_min, d1_max/d2_max, A, E_total, L1_hub, C_gap, B_hub, F, K_sleeve, G2_align, m, J, grease]

features:
  - Two toothed hubs, each in its own sleeve
  - Takes up parallel, angular and axial misalignment
  - Small and light for the torque it carries

parts:
  - {number: "1", text: Sleeve}
  - {number: "2", text: Hub}
  - {number: "3", text: Fitted bolt}
  - {number: "4", text: O-ring}
  - {number: "5", text: Lubrication plug}
