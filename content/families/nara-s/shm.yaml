name: SHM
extends: sfm

features:
  - Bridges a long distance between the machines
  - The longer the shaft, the more parallel offset it takes up
  - Drawn with the flexible hubs on the machine shafts

drawing:
  like: ssm
  assume:
    DBSE: 2 * P_rigid + 1.1 * A
    joint: DBSE / 2 - C_gap / 2
    hub_face: DBSE / 2
  parts:
    left_rigid:
      shape: rigid-hub
      number: "6"
      at: -joint
      has: {length: P_rigid, outside: A, barrel: H_rigid, flange: flange, bore: DE_max, recess: C_gap / 2}
    right_rigid: {mirror: left_rigid}
    shaft: {shape: shaft, number: "8", at: C_gap / 2 - joint, has: {length: 2 * joint - C_gap, diameter: DE_max, seat: L1_hub}}
    bolts: {at: -joint, side: left, has: {grip: 2 * flange}}
    right_bolts: {mirror: bolts}
  lengths:
    DBSE: [left.face, right.face]
    E_total: [right_rigid.back, right.back]
    C_gap: [left.face, left_rigid.recess]
    P_rigid: [left_rigid.face, left_rigid.back]
  diameters: {DE_max: left_rigid.bore, H_rigid: right_rigid.barrel}
