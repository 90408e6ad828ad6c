title: Two unequal spans under a uniform load
beam:
  length: 1 + n
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}, {at: 1 + n, type: roller}]
  loads: [{type: distributed, from: 0, to: 1 + n, value: -1}]
rows: n
columns: {R2: reaction(1), M2: moment(1), Mmax: "maxMoment(1, 1 + n)"}
grid: {n: 1/4}
range: {n: [1, 2]}
