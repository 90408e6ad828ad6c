title: Bending moment in two equal spans under a unit load
table: two-span-moment.csv
beam:
  length: 2
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}, {at: 2, type: roller}]
  loads: [{type: force, at: c, value: -1}]
rows: x
columns: c
value: moment(x)
