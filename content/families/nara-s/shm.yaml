name: SHM
extends: sfm

features:
  - Bridges a long distance between the machines
  - The longer the shaft, the more parallel offset it takes up
  - Drawn with the flexible hubs on the machine shafts
