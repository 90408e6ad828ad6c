- item: hibbeler/example-12.22
  where: solution II, vBC in symbols
  of: vBC, the stretch of the rod
  printed: "vB'"
  correct: "vB''"
  cause: unknown
  note: >-
    The digitised text lacks a prime. The value beside it, 0.01686 FBC, is that of v''B in
    Solution I, so the answer stands.
