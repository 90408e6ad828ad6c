- item: handbook/example-1
  where: M
  page: 3
  of: the moment under the force
  printed: "21.0"
  correct: "12.0"
  cause: digitisation
  note: Two digits are transposed.
- item: handbook/section-2
  where: eq. 2
  printed: M*L^2/(2*EI)
  correct: M*L^2/(3*EI)
  cause: source
- item: handbook/section-2
  where: text
  printed: falls with L
  counterexample: L = 2, P = 3
  cause: unknown
  uncertain: true
