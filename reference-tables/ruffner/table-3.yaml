# Model-labelled transcription of the digitised text. Cells are M / (Q l).
# Two labels are damaged; their position among the twelfths gives their value.
title: "Ruffner, Table 3: moment under a point load"
item: ruffner/table-3
table: table-3.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: force, at: c, value: -1}]
rows: x
columns: c
value: moment(x)
grid: {x: 1/12, c: 1/12}
labels:
  x: {".3833": 7/12}
  c: {"0.76000": 9/12}
accuracy: table
