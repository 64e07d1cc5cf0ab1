name: NGF
extends: ngh

features:
  - Bridges a long distance between the machines
  - The longer the shaft, the more parallel offset it takes up
  - Drawn with the rigid halves on the machine shafts

drawing:
  like: ngh
  assume:
    DBSE: 2 * C_hub + 1.3 * A
    joint: DBSE / 2 - E_recess
    hub_face: joint - (GAP - E_recess)
  parts:
    left_sleeve: {side: right}
    left: {side: right, has: {setback: joint - hub_face}}
    left_rigid: {side: left}
    shaft: {at: -hub_face, has: {length: 2 * hub_face, diameter: d1_max, seat: C_hub}}
  lengths:
    DBSE: [left_rigid.recess, right_rigid.recess]
