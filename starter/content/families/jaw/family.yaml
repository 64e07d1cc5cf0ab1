name: JAW
title: Flexible jaw coupling
summary: For pumps, fans and general drives.
versions: [standard, spacer]
traits: [damping]
values: {t_min: -20, t_max: 80}

tables:
  ratings:
    columns: [size, T_KN, T_Kmax, n_max]
    rows:
      -      [  10,  100,    200,  7000]
      -      [  20,  250,    500,  5600]
      -      [  30,  600,   1200,  4400]
      -      [  40, 1500,   3000,  3400]

features:
  - An elastomer ring damps vibration and shock

sections:
  - title: Design
    text:
      - Two hubs grip an elastomer ring between their jaws. There are {sizes}, for up to {T_KN_max}.

show:
  - {title: Technical data, columns: [T_KN, T_Kmax, n_max]}

notes:
  - {text: "At up to {+30 °C}.", columns: [T_KN]}
