# Model-labelled transcription of the digitised text. The headers are illegible there, and are named here.
# The end shears are lost (?).
title: "Ruffner, Table 12: a uniform load"
item: ruffner/table-12
table: table-12.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: distributed, from: 0, to: 1, value: -1}]
rows: x
columns: {deflection: deflection(x), slope: slope(x), moment: moment(x), shear: shear(x)}
grid: {x: 1/12}
accuracy: table
