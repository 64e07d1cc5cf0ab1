quantities:
  # Hubs and spacers
  D_Z:   {symbol: D_Z, label: Diameter of the outer hub,         unit: mm, group: Dimensions}
  M_Z:   {symbol: M_Z, label: Barrel length of the outer hub,    unit: mm, group: Dimensions}
  D_D:   {symbol: D_D, label: Diameter of the flange hub,        unit: mm, group: Dimensions}
  M_D:   {symbol: M_D, label: Barrel length of the flange hub,   unit: mm, group: Dimensions}
  M_hub: {symbol: M_A, label: Barrel length of the flange hub,   unit: mm, group: Dimensions}
  L_Z:   {symbol: L_Z, label: Spacer length,                     unit: mm, group: Dimensions}

  # The screwed joint of a flange hub
  D_screws: {symbol: D_2, label: Pitch circle of the flange screws, unit: mm, group: Flange joint}
  D_fit:    {symbol: D_4, label: Centring diameter, unit: mm, group: Flange joint, qualifier: H7/h7}
  D_spigot: {symbol: D_3, label: Centring diameter, unit: mm, group: Flange joint}
  b_spigot: {symbol: b,   label: Depth of the centring, unit: mm, group: Flange joint}

  # Elastomer blocks
  block:   {symbol: "No.", label: Block size,      group: Elastomer blocks, text: yes}
  z_block: {symbol: z,   label: Number of blocks, group: Elastomer blocks}
  b_block: {symbol: b,   label: Block width,     unit: mm, group: Elastomer blocks}
  t_block: {symbol: t,   label: Block thickness, unit: mm, group: Elastomer blocks}
  h_block: {symbol: h,   label: Block height,    unit: mm, group: Elastomer blocks}
