title: Propped cantilever under a point load
beam:
  length: L
  EI: EI
  supports: [{at: 0, type: fixed}, {at: L, type: roller}]
  loads: [{type: force, at: a, value: -P}]
parameters: {L: [1, 10], a: [0, L], P: [1, 9], EI: [1, 9]}
formulas:
  - {quantity: reaction(L), printed: "P*a^2*(3*L - a)/(2*L^3)"}
  - {quantity: slope(L), printed: "P*a^2*(L - a)/(2*EI*L)"}
  - {quantity: moment(0), printed: "-3*P*L/16"}
