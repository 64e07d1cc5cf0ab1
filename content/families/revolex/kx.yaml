name: KX
variant: cast iron
title: Pin and bush coupling with cast-iron hubs
need: plain
traits: [atex]

tables:
  hubs:
    columns: [size, d1_min, d1_max, d2_min, d2_max, D_hub2, N_pin, M_pin,       J,    m]
    rows:
      -      [ 105,     34,    110,     34,    125,    202,    30,    76,   0.771,   62]
      -      [ 120,     50,    125,     50,    145,    225,    46,   100,   1.611,   96]
      -      [ 135,     70,    140,     70,    150,    240,    46,   100,   2.685,  123]
      -      [ 150,     82,    160,     82,    160,    260,    46,   100,   3.887,  162]
      -      [ 170,     95,    180,     95,    180,    292,    63,   130,   9.165,  273]
      -      [ 190,    110,    205,    110,    205,    330,    63,   130,  14.765,  360]
      -      [ 215,    125,    230,    125,    230,    368,    63,   145,  22.771,  465]
      -      [ 240,    140,    250,    140,    250,    407,    76,   167,  43.484,  695]
      -      [ 265,    160,    285,    160,    285,    457,    76,   170,  70.143,  910]
      -      [ 280,    180,    315,    180,    315,    508,    76,   189, 112.637, 1183]
      -      [ 305,    180,    330,    180,    330,    533,    76,   202, 146.974, 1369]
      -      [ 330,    200,    355,    200,    355,    572,    76,   208, 198.005, 1598]
takes:
  kx-ratings: all
  cast-iron-speeds: all
  dimensions: all
  misalignment: all
  pins: all
derived: {l2: l1}

show:
  - title: Ratings and dimensions
    columns: [T_KN, T_Kmax, n_max, d1_min/d2_min, d1_max, d2_max, L, l1/l2, E, D_H, D_hub1, D_hub2, N_ring, N_pin, M_pin, J, m]

features:
  - Coated hubs
  - Hubs of ductile iron or steel on request
  - Certified for explosive atmospheres (ATEX)
parts:
  - {number: "1", text: "Hub for the rings, grey cast iron"}
  - {number: "2", text: "Hub for the pins, grey cast iron"}
  - {number: "3", text: "Steel pin with elastomer rings"}
  - {number: "4", text: "Bush, hardened and coated"}
order:
  - {label: Size, code: "REVOLEX® KX {size}"}
  - {label: Hub material, code: GJL}
  - {label: Bore d_1, code: "1 - Ø{d1}"}
  - {label: Bore d_2, code: "2 - Ø{d2}"}
order_example: {size: "170", d1: 120, d2: 150}

drawing:
  seen_from: left
  assume:
    D_ring: 0.9 * N_ring
    d_pin: 0.5 * D_ring
    z_pin: 24
  parts:
    left:
      shape: flange-hub
      number: "1"
      at: -E / 2
      side: left
      has: {length: l1, outside: D_H, barrel: D_hub1, barrel_length: l1 - N_ring, bore: d1_max}
    right: {mirror: left, number: "2", has: {length: l2, barrel: D_hub2, barrel_length: l2 - N_pin, bore: d2_max}}
    pins:
      shape: pins
      number: "3"
      numbers: {bush: "4"}
      at: -E / 2
      side: left
      has: {circle: (D_hub1 + D_H) / 2, number: z_pin, diameter: d_pin, ring: D_ring,
            rings_length: N_ring, gap: E, seat_length: N_pin}
  lengths:
    L: [left.back, right.back]
    l1: [left.back, left.face]
    l2: [right.face, right.back]
    E: [left.face, right.face]
    N_ring: [left.shoulder, left.face]
    N_pin: [right.face, right.shoulder]
  clearances: {M_pin: left.shoulder}
  diameters: {D_H: left.outside, D_hub1: left.barrel, d1_max: left.bore, d2_max: right.bore, D_hub2: right.barrel}
  misalignment: {axial: dKa_max, radial: dKrw_1500, angular: dKrw_1500}
