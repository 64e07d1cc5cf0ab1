title: Misalignment
topic: mounting
text:
  - The design sets the largest parallel offset ε. For a long life, stay within the smaller offset and the gap difference ΔC, which is how much the gap between the hub faces varies around the coupling.
  - The limits apply to the plain double-engagement coupling. A single-engagement coupling takes half the axial travel and, on its own, no parallel offset. For other versions, ask NARA.
table:
  head: [Misalignment, Meaning]
  rows:
    - [Parallel offset ε, The shaft axes are parallel but do not coincide]
    - [Angular misalignment α, The shaft axes meet at an angle]
    - [Combined misalignment, Parallel offset and angular misalignment together]
    - [Axial travel S, The shafts move along their axes]
