name: NGF
extends: ngh

features:
  - Bridges a long distance between the machines
  - The longer the shaft, the more parallel offset it takes up
  - Drawn with the rigid halves on the machine shafts
