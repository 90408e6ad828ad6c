# Model-labelled transcription of the digitised text. Cells are (dy/dx) EI / (Q l^2).
title: "Ruffner, Table 2: slope under a point load"
item: ruffner/table-2
table: table-2.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: force, at: c, value: -1}]
rows: x
columns: c
value: slope(x)
grid: {x: 1/12, c: 1/12}
accuracy: table
