title: Definitions of the torques
topic: selection
table:
  head: [Symbol, Name, Meaning]
  rows:
    - - T_KN
      - Rated torque
      - The torque that the coupling carries continuously, at any permitted speed.
    - - T_Kmax
      - Maximum torque
      - The torque that the coupling withstands in its life at least {100000} times as a pulsating load, or {50000} times as an alternating load.
    - - T_KW
      - Vibratory torque
      - The permitted amplitude of a periodic swing in torque at {10 Hz}, on a base load of up to T_KN.
    - - T_N
      - Rated torque of the machine
      - The steady torque that the machine puts on the coupling.
