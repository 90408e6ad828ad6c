@drang
Feature: The finite element method
  This post counts upward and anticlockwise, as beamcheck does. Fraction bars and minus signs are
  lost from the digitised text, so sizes are checked against print, and signs against theory.

  @item:drang/finite-element
  Scenario: The beam element and its consistent loads
    One element of length L. Its freedoms are the deflection and rotation of each end in turn.

    Given the parameters:
      | symbol   | from | to | kind  |
      | L, w, EI | 2    | 9  |       |
      | j        | 1    | 4  | whole |
    And a beam L long with EI = EI
    And a pin at 0
    And a roller at L
    And a uniform load of w downward from 0 to L
    When every applicable solver analyses it
    Then the solvers agree
    When the stiffness method works it with 1 element
    Then the published formulas hold:
      | where | quantity   | printed      | sense     |
      | k11   | k(1, 1, 1) | EI/L^3*12    | sign lost |
      | k12   | k(1, 1, 2) | EI/L^3*6*L   | sign lost |
      | k13   | k(1, 1, 3) | EI/L^3*12    | sign lost |
      | k14   | k(1, 1, 4) | EI/L^3*6*L   | sign lost |
      | k21   | k(1, 2, 1) | EI/L^3*6*L   | sign lost |
      | k22   | k(1, 2, 2) | EI/L^3*4*L^2 | sign lost |
      | k23   | k(1, 2, 3) | EI/L^3*6*L   | sign lost |
      | k24   | k(1, 2, 4) | EI/L^3*2*L^2 | sign lost |
      | k31   | k(1, 3, 1) | EI/L^3*12    | sign lost |
      | k32   | k(1, 3, 2) | EI/L^3*6*L   | sign lost |
      | k33   | k(1, 3, 3) | EI/L^3*12    | sign lost |
      | k34   | k(1, 3, 4) | EI/L^3*6*L   | sign lost |
      | k41   | k(1, 4, 1) | EI/L^3*6*L   | sign lost |
      | k42   | k(1, 4, 2) | EI/L^3*2*L^2 | sign lost |
      | k43   | k(1, 4, 3) | EI/L^3*6*L   | sign lost |
      | k44   | k(1, 4, 4) | EI/L^3*4*L^2 | sign lost |
      | f1    | f(1, 1)    | w*L/2        | sign lost |
      | f2    | f(1, 2)    | w*L^2/12     | sign lost |
      | f3    | f(1, 3)    | w*L/2        | sign lost |
      | f4    | f(1, 4)    | w*L^2/12     | sign lost |
    And these hold:
      | where                     | quantity                               | claim           |
      | each freedom resists      | k(1, j, j)                             | is positive     |
      | a column's forces balance | k(1, 1, j) + k(1, 3, j)                | is zero         |
      | and so do its moments     | k(1, 2, j) + k(1, 4, j) + L*k(1, 3, j) | is zero         |
      | the loads add up          | f(1, 1) + f(1, 3)                      | equals -w*L     |
      | and so do their moments   | f(1, 2) + f(1, 4) + L*f(1, 3)          | equals -w*L^2/2 |

  @item:drang/finite-element
  Scenario: One element on half the span
    By symmetry the centre of the span sinks without turning, which is a guided support. U1 is the
    rotation at the pin, and U2 the deflection at the centre.

    Given the parameters:
      | symbol   | from | to |
      | L, w, EI | 2    | 9  |
    And a beam L/2 long with EI = EI
    And a pin at 0
    And a guided support at L/2
    And a uniform load of w downward from 0 to L/2
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where              | quantity        | printed          | sense     |
      | result, rotation   | slope(0)        | w*L^3/(24*EI)    | sign lost |
      | result, deflection | deflection(L/2) | 5*w*L^4/(384*EI) | sign lost |
    When the stiffness method works it with 1 element
    Then the published formulas hold:
      | where      | quantity       | printed          | sense     |
      | K11        | K(1, 1)        | 8*EI/L^3*L^2     | sign lost |
      | K12        | K(1, 2)        | 8*EI/L^3*3*L     | sign lost |
      | K21        | K(2, 1)        | 8*EI/L^3*3*L     | sign lost |
      | K22        | K(2, 2)        | 8*EI/L^3*12      | sign lost |
      | F1         | F(1)           | w*L^2/48         | sign lost |
      | F2         | F(2)           | w*L/4            | sign lost |
      | inverse 11 | Kinverse(1, 1) | L/(24*EI)*12     | sign lost |
      | inverse 12 | Kinverse(1, 2) | L/(24*EI)*3*L    | sign lost |
      | inverse 21 | Kinverse(2, 1) | L/(24*EI)*3*L    | sign lost |
      | inverse 22 | Kinverse(2, 2) | L/(24*EI)*L^2    | sign lost |
      | U1         | U(1)           | w*L^3/(24*EI)    | sign lost |
      | U2         | U(2)           | 5*w*L^4/(384*EI) | sign lost |
    And these hold:
      | where                   | quantity                    | claim       |
      | the end turns clockwise | U(1)                        | is negative |
      | the centre sinks        | U(2)                        | is negative |
      | first equation          | K(1, 1)*U(1) + K(1, 2)*U(2) | equals F(1) |
      | second equation         | K(2, 1)*U(1) + K(2, 2)*U(2) | equals F(2) |
