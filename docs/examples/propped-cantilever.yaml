length: 10 ft
E: 29000 ksi
I: 204 in^4
units: {length: in, force: kip}
supports:
  - {at: 0 ft, type: fixed}
  - {at: 10 ft, type: roller}
loads:
  - {type: distributed, from: 0 ft, to: 10 ft, value: -2 kip/ft}
  - {type: force, at: 5 ft, value: -8 kip}
