# Model-labelled transcription of the digitised text. Cells are y EI / (Q l^3).
title: "Ruffner, Table 1: deflection under a point load"
item: ruffner/table-1
table: table-1.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: force, at: c, value: -1}]
rows: x
columns: c
value: deflection(x)
grid: {x: 1/12, c: 1/12}
accuracy: table
