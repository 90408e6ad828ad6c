- item: ruffner/formula-harmonic-11-point
  where: "eq. 69, S"
  page: "60"
  of: the sine of 15°
  printed: "025882"
  correct: "0.25882"
  cause: digitisation
  note: The decimal point is missing.

- item: ruffner/example-3-harmonic
  where: "Section X.2, v(12 - k) at k = 5"
  page: "60"
  of: the ordinate v7
  printed: "1208"
  correct: "1.208"
  cause: digitisation
  note: The decimal point is missing; Table 15 has it.

- item: ruffner/example-3-harmonic
  where: "Section X.2, q at k = 1"
  page: "60"
  of: the difference q1
  printed: "0.082"
  correct: "0.081"
  cause: source
  note: Only rounding. It is formed by subtraction from ordinates rounded to three places.

- item: ruffner/example-3-harmonic
  where: "Section X.2, q at k = 3"
  page: "60"
  of: the difference q3
  printed: "-.148"
  correct: "-.146"
  cause: source
  note: It is the difference of two rounded ordinates, and z9 is printed as 0.548 for 0.547.

- item: ruffner/example-3-harmonic
  where: "Section X.2, q at k = 5"
  page: "60"
  of: the difference q5
  printed: "-.048"
  correct: "-.049"
  cause: source
  note: Only rounding. It is formed by subtraction from ordinates rounded to three places.

- item: ruffner/example-3-harmonic
  where: "Section X.2, g at k = 1"
  page: "60"
  of: the sum g1
  printed: "0.034"
  correct: "0.032"
  cause: source
  note: Only rounding. It is formed by subtraction from ordinates rounded to three places.

- item: ruffner/example-3-harmonic
  where: "Section X.2, h at k = 2"
  page: "60"
  of: the difference h2
  printed: ".066"
  correct: ".065"
  cause: source
  note: Only rounding. It is formed by subtraction from ordinates rounded to three places.

- item: ruffner/example-3-harmonic
  where: "Section X.2, d"
  page: "60"
  of: the difference d
  printed: ".064"
  correct: ".065"
  cause: source
  note: Only rounding. It is formed by subtraction from ordinates rounded to three places.

- item: ruffner/table-15
  where: "Table 15, z at k = 10"
  of: the ordinate z10
  printed: "0397"
  correct: "0.397"
  cause: digitisation
  note: The decimal point is missing.

- item: ruffner/table-17
  where: "Table 17, v at k = 8"
  of: the ordinate v8
  printed: "0.7212"
  correct: "0.7295"
  cause: unknown
  note: Twice the printed z is 0.7282, which the working uses and which is within its accuracy.

- item: ruffner/example-11
  where: "Example 11, q at k = 2"
  of: the difference q2
  printed: "-2072"
  correct: "-.2084"
  cause: digitisation
  note: The decimal point is missing. With it, -.2072 is within the working accuracy.

- item: ruffner/example-11
  where: "Example 11, q at k = 5"
  of: the difference q5
  printed: "-.0550"
  correct: "-.0561"
  cause: source
  note: It is formed by subtraction from ordinates that are up to 0.2 per cent low.

- item: ruffner/example-11
  where: "Example 11, h at k = 2"
  of: the difference h2
  printed: "-.0750"
  correct: "-.0758"
  cause: source
  note: It is formed by subtraction from ordinates that are up to 0.2 per cent low.

- item: ruffner/example-11
  where: "Example 11, d"
  of: the difference d
  printed: "-.0156"
  correct: "-.0140"
  cause: source
  note: >-
    It is formed by subtraction from ordinates that are up to 0.2 per cent low. It enters only b8,
    whose a8 is zero to four places.

- item: ruffner/table-18
  where: "Table 18, three terms, y at x = 90 in"
  of: the deflection, in inches
  printed: "±.105"
  correct: "-.306"
  cause: unknown
  note: The printed coefficients give this value. The first digit is probably a 3.

- item: ruffner/table-18
  where: "Table 18, five terms, y at x = 30 in"
  of: the deflection, in inches
  printed: "±.275"
  correct: "-.279"
  cause: source
  note: The whole column is what a5 = -0.006 would give. The coefficient is -0.0006.

- item: ruffner/table-18
  where: "Table 18, five terms, y at x = 60 in"
  of: the deflection, in inches
  printed: "±.393"
  correct: "-.388"
  cause: source
  note: The whole column is what a5 = -0.006 would give. The coefficient is -0.0006.

- item: ruffner/table-18
  where: "Table 18, five terms, y at x = 90 in"
  of: the deflection, in inches
  printed: "±.301"
  correct: "-.306"
  cause: source
  note: The whole column is what a5 = -0.006 would give. The coefficient is -0.0006.

- item: ruffner/example-average-ei
  where: "Section X.3, tapered"
  of: the midspan deflection of Example 11, in inches
  printed: "±0.393"
  correct: "-0.388"
  cause: source
  note: It is quoted from the five-term column of Table 18, where it is already wrong.

- item: ruffner/example-average-ei
  where: "Section X.3, error in per cent"
  of: the error of using an average EI
  printed: "20"
  correct: "22"
  cause: source
  note: It follows from the wrong deflection 0.393. The conclusion stands.
