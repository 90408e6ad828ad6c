beam: {length: L, EI: EI, supports: [{at: 0, type: fixed}], loads: [{type: force, at: a, value: -P}]}
parameters: {L: [1, 10], a: [0, L], x: [0, L], P: [1, 9], EI: [1, 9]}
formulas:
  - {quantity: deflection(L), printed: "-P*a^2*(3*L - a)/(6*EI)"}
  - {quantity: moment(x), printed: "-P*(a - x)", when: x < a}
  - {name: tip slope, quantity: slope(L), printed: "P*a^2/(2*EI)"}
