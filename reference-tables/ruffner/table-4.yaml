# Model-labelled transcription of the digitised text. Cells are V / Q.
# Under the load a cell has two values, left | right; ? is a lost value and ± a lost sign.
# The end rows also print zeros for the side outside the span, which are left out here.
# Two corners are for a load just inside the support, so the shear there is the whole reaction.
title: "Ruffner, Table 4: shear under a point load"
item: ruffner/table-4
table: table-4.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: pin}, {at: 1, type: roller}]
  loads: [{type: force, at: c, value: -1}]
rows: x
columns: c
value:
  - if(x = 0 and c = 0, reaction(0), if(x = 1 and c = 1, -reaction(1), shearLeft(x)))
  - if(x = 0 and c = 0, reaction(0), if(x = 1 and c = 1, -reaction(1), shear(x)))
grid: {x: 1/12, c: 1/12}
labels:
  c: {"0.7300": 9/12}
accuracy: table
