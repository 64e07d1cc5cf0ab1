name: CAM
extends: sam
title: Large gear coupling with a spacer

sizes: [450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250]

takes:
  ratings: all
  ccm: [n_ceiling = n_max, L1_hub, B_hub, F, K_sleeve, G2_align]
  cem: [grease_end = grease]

parts:
  - {number: "1", text: Sleeve}
  - {number: "2", text: Hub}
  - {number: "3", text: Fitted bolt}
  - {number: "4", text: O-ring}
  - {number: "5", text: Lubrication plug}
  - {number: "7", text: Side cover}
  - {number: "8", text: Spacer}
