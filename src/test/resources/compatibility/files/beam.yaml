# Under a uniform load this beam sinks into its foundation by w/k, without bending.
length: 6 m
E: 200 GPa
I: 17e6 mm^4
units: {length: mm, force: kN}
supports:
  - {at: 0, type: guided}
  - {at: 6 m, type: spring, kr: 500 kN*m/rad}
foundations:
  - {from: 0, to: 6 m, k: 5 MPa}
loads:
  - {type: distributed, from: 0, to: 6 m, value: -10 kN/m}
