# Model-labelled transcription of the digitised text. The headers are illegible there, and are named here.
# Many minus signs are lost (±), and so are the end shears (?).
# The unit couple makes the beam sag, so at the left end it is clockwise.
title: "Ruffner, Table 5: a couple at the left end"
item: ruffner/table-5
table: table-5.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: couple, at: 0, value: -1}]
rows: x
columns: {deflection: deflection(x), slope: slope(x), moment: moment(x), shear: shear(x)}
grid: {x: 1/12}
labels:
  x: {".0S33": 1/12}
accuracy: table
