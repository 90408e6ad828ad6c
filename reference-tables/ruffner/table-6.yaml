# Model-labelled transcription of the digitised text. The headers are illegible there, and are named here.
# Many minus signs are lost (±), and so are the end shears (?).
# The unit couple makes the beam sag, so at the right end it is anticlockwise.
title: "Ruffner, Table 6: a couple at the right end"
item: ruffner/table-6
table: table-6.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: couple, at: 1, value: 1}]
rows: x
columns: {deflection: deflection(x), slope: slope(x), moment: moment(x), shear: shear(x)}
grid: {x: 1/12}
accuracy: table
