- item: ruffner/table-11
  where: "Table 11, Φs at x = 0, c = 70, q = 60"
  of: the slope coefficient
  printed: "-.05471"
  correct: "-.05739"
  cause: source
  note: >-
    Two digits of Table 2's value are transposed, and the product in the same row carries the slip.

- item: ruffner/table-11
  where: "Table 11, qΦs at x = 0, c = 70, q = 60"
  of: the load times its slope coefficient
  printed: "-3.285"
  correct: "-3.443"
  cause: source
  note: It follows from the misprinted coefficient in the same row.

- item: ruffner/table-11
  where: "Table 11, ∫qΦs at x = 30 in"
  of: the integral of the load times its slope coefficient
  printed: "-126.000"
  correct: "-124.4"
  cause: source
  note: The area was measured by planimeter, under a curve drawn through four points.

- item: ruffner/table-11
  where: "Table 11, ∫qΦs at x = 60 in"
  of: the integral of the load times its slope coefficient
  printed: "-10.000"
  correct: "-6.4"
  cause: source
  note: It is the small difference of two areas measured by planimeter.

- item: ruffner/table-11
  where: "Table 11, qΦs at x = 90, c = 50, q = 40"
  of: the load times its slope coefficient
  printed: "1.738"
  correct: "1.775"
  cause: unknown
  note: The row's own factors, 40.0 and .04438, give this value.

- item: ruffner/table-11
  where: "Table 11, ∫qΦd at x = 90 in"
  of: the integral of the load times its deflection coefficient
  printed: "-41.000"
  correct: "-40.0"
  cause: source
  note: The area was measured by planimeter, under a curve drawn through four points.

- item: ruffner/table-11
  where: "Table 11, ∫qΦs at x = 90 in"
  of: the integral of the load times its slope coefficient
  printed: "127.200"
  correct: "125.6"
  cause: source
  note: The area was measured by planimeter, under a curve drawn through four points.

- item: ruffner/table-11
  where: "Table 11, Φs at x = 120, c = 50, q = 40"
  of: the slope coefficient
  printed: ".05471"
  correct: ".05739"
  cause: source
  note: >-
    Two digits of Table 2's value are transposed, and the product in the same row carries the slip.

- item: ruffner/table-11
  where: "Table 11, qΦs at x = 120, c = 50, q = 40"
  of: the load times its slope coefficient
  printed: "2.188"
  correct: "2.296"
  cause: source
  note: It follows from the misprinted coefficient in the same row.

- item: ruffner/table-11
  where: "Table 11, qΦs at x = 120, c = 90, q = 80"
  of: the load times its slope coefficient
  printed: "4.875"
  correct: "4.375"
  cause: unknown
  note: The row's own factors, 80.0 and .05471, give 4.377.

- item: ruffner/table-11
  where: "Table 11, ∫qΦs at x = 120 in"
  of: the integral of the load times its slope coefficient
  printed: "168.000"
  correct: "177.2"
  cause: source
  note: The area was measured by planimeter, and two of the four ordinates above it are wrong.

- item: ruffner/table-11a
  where: "Table 11a, ∫qΦs at x = 30 in"
  of: the integral of the load times its slope coefficient
  printed: "±126"
  correct: "-124.4"
  cause: source
  note: It is copied from Table 11, where it is already wrong.

- item: ruffner/table-11a
  where: "Table 11a, dy/dx at x = 30 in"
  of: the slope
  printed: "-.0101"
  correct: "-.00995"
  cause: source
  note: It follows from the wrong integral in the same row.

- item: ruffner/table-11a
  where: "Table 11a, ∫qΦs at x = 60 in"
  of: the integral of the load times its slope coefficient
  printed: "-10"
  correct: "-6.4"
  cause: source
  note: It is copied from Table 11, where it is already wrong.

- item: ruffner/table-11a
  where: "Table 11a, dy/dx at x = 60 in"
  of: the slope
  printed: "-.0008"
  correct: "-.0005"
  cause: source
  note: It follows from the wrong integral in the same row.

- item: ruffner/table-11a
  where: "Table 11a, ∫qΦd at x = 90 in"
  of: the integral of the load times its deflection coefficient
  printed: "±41.0"
  correct: "-40.0"
  cause: source
  note: It is copied from Table 11, where it is already wrong.

- item: ruffner/table-11a
  where: "Table 11a, ∫qΦs at x = 90 in"
  of: the integral of the load times its slope coefficient
  printed: "127"
  correct: "125.6"
  cause: source
  note: It is copied from Table 11, where it is already wrong.

- item: ruffner/table-11a
  where: "Table 11a, y at x = 90 in"
  of: the deflection, in inches
  printed: "±.394"
  correct: "-.384"
  cause: source
  note: It follows from the wrong integral in the same row.

- item: ruffner/table-11a
  where: "Table 11a, dy/dx at x = 90 in"
  of: the slope
  printed: ".0102"
  correct: ".01005"
  cause: source
  note: It follows from the wrong integral in the same row.

- item: ruffner/table-11a
  where: "Table 11a, ∫qΦs at x = 120 in"
  of: the integral of the load times its slope coefficient
  printed: "168"
  correct: "177.2"
  cause: source
  note: It is copied from Table 11, where it is already wrong.

- item: ruffner/table-11a
  where: "Table 11a, dy/dx at x = 120 in"
  of: the slope
  printed: ".0134"
  correct: ".0142"
  cause: source
  note: It follows from the wrong integral in the same row.

- item: ruffner/formula-partial-uniform
  where: "eq. 47"
  of: the deflection under a uniform load from g1 to g2
  printed: "2*q*l^4/(pi^2*EI)*sum(1/n^5*[cos(n*pi*g2/l) - cos(n*pi*g1/l)]*sin(n*pi*x/l), n, 1, 3)"
  correct: "2*q*l^4/(pi^5*EI)*sum(1/n^5*[cos(n*pi*g2/l) - cos(n*pi*g1/l)]*sin(n*pi*x/l), n, 1, 3)"
  cause: digitisation
  uncertain: true
  note: >-
    The power of π reads as 2 in the digitised text, and the line above it has 5. The power of n and
    the arguments of the cosines are lost, and are taken from eq. 48 and the example after it.

- item: ruffner/formula-partial-uniform
  where: "eq. 48"
  of: the coefficient of the deflection series
  printed: "2*q*l^4/(pi^2*EI*n^2)*[cos(n*pi*g2/l) - cos(n*pi*g1/l)]"
  correct: "2*q*l^4/(pi^5*EI*n^5)*[cos(n*pi*g2/l) - cos(n*pi*g1/l)]"
  cause: digitisation
  uncertain: true
  note: >-
    The powers of π and n read as 2 in the digitised text. The example that follows uses fifth
    powers.
