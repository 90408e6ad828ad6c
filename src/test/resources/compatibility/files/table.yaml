# The cells are x^2 (3c - x)/6 for x up to c. One is cut short, and one has two digits transposed.
title: Deflection of a cantilever
table: table.csv
beam:
  length: 1
  EI: 1
  supports: [{at: 0, type: fixed}]
  loads: [{type: force, at: c, value: -1}]
rows: x
columns: c
value: -deflection(x)
grid: {x: 1/3, c: 1/3}
labels: {x: {"l.0000": 1}}
accuracy: {lastPlaces: 1}
decimalMark: point
