# Model-labelled transcription of the digitised text. Many minus signs are lost (±).
# By eq. 60 and 61, A is minus the slope at the right end and B is the slope at the left end.
title: "Ruffner, Table 14: load terms of the three-moment equation"
item: ruffner/table-14
table: table-14.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: force, at: c, value: -1}]
rows: c
columns: {A: -slope(1), B: slope(0)}
grid: {c: 1/12}
accuracy: table
