name: NGGD
extends: nggb
title: Gear coupling with a brake disc
traits: [brake_disc]

values:
  n_max: on-request
  A_disc: on-request
  b_disc: on-request
  m: on-request
  eps: on-request
  eps_life: on-request
  dC: on-request
  S_min: on-request
  S_max: on-request

features:
  - Coupling and brake disc in one unit
  - Disc sized to suit the brake
  - Takes up parallel, angular and axial misalignment
