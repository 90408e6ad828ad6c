@drang
Feature: The dummy unit load method
  Deflection counts downward, and so does the unit load. Fraction bars and minus signs are lost from
  the digitised text. Plus signs survive, so two terms with no operator between them are read as a
  difference.

  @item:drang/unit-load
  Scenario: A uniform load, with the unit load at midspan
    The post integrates over the left half and doubles the result. The method's own unit load is
    upward, which reverses m.

    Given the parameters:
      | symbol   | from | to |
      | L, w, EI | 2    | 9  |
      | x        | 0    | L  |
    And a beam L long with EI = EI
    And a pin at 0
    And a roller at L
    And a uniform load of w downward from 0 to L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where  | quantity        | printed          | sense    |
      | result | deflection(L/2) | 5*w*L^4/(384*EI) | downward |
    When the unit-load method works it
    Then the published formulas hold:
      | where                  | quantity                          | printed                                     | sense    | when     |
      | M                      | M(x)                              | w/2*(L*x - x^2)                             | sagging  |          |
      | m                      | m(L/2, x)                         | 1/2*x                                       | reversed | x <= L/2 |
      | m is symmetric         | m(L/2, L - x)                     | m(L/2, x)                                   |          |          |
      | integral over the span | deflectionIntegral(L/2, 0, L)     | 5*w*L^4/(384*EI)                            | downward |          |
      | half span, doubled     | 2*deflectionIntegral(L/2, 0, L/2) | 2*w/(4*EI)*integral(L*t^2 - t^3, t, 0, L/2) | downward |          |
      | its antiderivative     | 2*deflectionIntegral(L/2, 0, x)   | w/(2*EI)*[1/3*L*x^3 - 1/4*x^4]              | downward | x <= L/2 |
      | at its limits          | 2*deflectionIntegral(L/2, 0, L/2) | w/(2*EI)*[L^4/24 - L^4/64]                  | downward |          |
