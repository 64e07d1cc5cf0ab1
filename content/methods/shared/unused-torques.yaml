# For methods that have no use for the torques of DIN 740, so that none is dropped in silence.
notes:
  unused-torques:
    when: given(T_LN) or given(T_AS) or given(T_LS)
    effect: assumption
    inputs: [T_p]
    text: This method does not size for T_AS, T_LN or T_LS. A peak that reaches the coupling is entered as T_p.
