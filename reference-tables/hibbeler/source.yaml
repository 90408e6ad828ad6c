name: Hibbeler
citation: >-
  R. C. Hibbeler, Mechanics of Materials, chapter 12, "Deflection of Beams and Shafts" (the
  digitised text names neither author nor edition; the author is inferred)
accuracy:
  example:
    relative: 0.005
    reason: Intermediate results are rounded to three figures, which can move one by half a percent.
