extends: ar-bta
name: ADR-BTA
title: Three-part jaw coupling with a brake drum
traits: [brake_drum, change_in_place]

takes:
  ratings: all
  stiffness: all
  brake_hubs: all
  ar: [n_coupling = n_max, l1, l2, s, D_H, D, d_H, N_hub = N]
  adr: [d1_min = d2_min, d1_max = d2_max, D1, M, screw, z_screw, pitch_screw, D4, T_A_screw]

show:
  - title: Ratings and dimensions
    columns: [T_KN, T_Kmax, n_coupling, d1_min, d1_max, d2_min, d2_max, L, l1/l2, s, D_H, D, D1, d_H, N_hub, M]
  - {title: Brake drums, matrix: C_drum, columns: [D_B, B_drum, n_brake]}
  - {title: Screws, columns: [D2, D3, M_brake, z_brake, pitch_brake, screw, z_screw, pitch_screw, D4, T_A_screw]}

features:
  - For drum brakes to DIN 15431 and DIN 15435
  - The ring is changed without moving the machines
  - Fit the brake to the shaft with the larger moment of inertia
parts:
  - {number: "2", text: "Ring, NBR 78 Shore A"}
  - {number: 3D, text: "Flange hub, nodular cast iron EN-GJS-400-15"}
  - {number: 4D, text: "Jaw flange, grey cast iron EN-GJL-250"}
  - {number: "5", text: Hub that carries the brake}
  - {number: "6", text: "Brake drum, steel"}
order:
  - {label: Size, code: "POLY-NORM® {size}"}
  - {label: Version, code: ADR-BTA}
  - {label: Brake drum, code: "Ø{option}"}
  - {label: Bore d_1, code: "Ø{d1} NnD"}
  - {label: Bore d_2, code: "Ø{d2} NnD"}
