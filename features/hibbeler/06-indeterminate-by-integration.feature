@hibbeler
Feature: Section 12.7, statically indeterminate beams by integration
  The redundant stays in the moment function as an unknown, and a spare boundary condition finds it.

  @item:hibbeler/example-12.17
  Scenario: Example 12.17, a propped cantilever under a triangular load
    The figure is lost; the moment function and the boundary conditions fix the beam.

    Given the parameters:
      | symbol    | from | to |
      | L, w0, EI | 2    | 9  |
      | x         | 0    | L  |
    And a beam L long with EI = EI
    And a roller at 0
    And a fixed support at L
    And a linear load downward from 0 at 0 to w0 at L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where    | symbol | quantity          | printed   | sense     |
      | answer   | Ay     | reaction(0)       | 1/10*w0*L | upward    |
      | note, By |        | reaction(L)       | 2*w0*L/5  | upward    |
      | note, MB |        | reactionMoment(L) | w0*L^2/15 | magnitude |
    When the integration method works it
    Then the published formulas hold:
      | where              | symbol | quantity                              | printed                                 |
      | moment             |        | moment(x)                             | Ay*x - 1/6*w0*x^3/L                     |
      | first integral     |        | EI*slope(x)                           | 1/2*Ay*x^2 - 1/24*w0*x^4/L + C1         |
      | second integral    |        | EI*deflection(x)                      | 1/6*Ay*x^3 - 1/120*w0*x^5/L + C1*x + C2 |
      | no slope at B      |        | 1/2*Ay*L^2 - 1/24*w0*L^3 + C1         | 0                                       |
      | no deflection at B |        | 1/6*Ay*L^3 - 1/120*w0*L^4 + C1*L + C2 | 0                                       |
      | C1                 | C1     | C1(0)                                 | -1/120*w0*L^3                           |
      | C2                 | C2     | C2(0)                                 | 0                                       |

  @item:hibbeler/example-12.18
  Scenario: Example 12.18, a uniform load between two walls
    The redundant M' is the hogging moment at each wall.

    Given the parameters:
      | symbol   | from | to |
      | L, w, EI | 2    | 9  |
      | x        | 0    | L  |
    And a beam L long with EI = EI
    And a fixed support at 0
    And a fixed support at L
    And a uniform load of w downward from 0 to L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where           | symbol | quantity    | printed  | sense   |
      | answer, VA      |        | reaction(0) | w*L/2    | upward  |
      | answer, VB      |        | reaction(L) | w*L/2    | upward  |
      | answer, M' at A | M'     | moment(0)   | w*L^2/12 | hogging |
      | answer, M' at B |        | moment(L)   | w*L^2/12 | hogging |
    When the integration method works it
    Then the published formulas hold:
      | where           | symbol | quantity         | printed                                      |
      | moment          |        | moment(x)        | w*L/2*x - w/2*x^2 - M'                       |
      | first integral  |        | EI*slope(x)      | w*L/4*x^2 - w/6*x^3 - M'*x + C1              |
      | second integral |        | EI*deflection(x) | w*L/12*x^3 - w/24*x^4 - M'/2*x^2 + C1*x + C2 |
      | C1              | C1     | C1(0)            | 0                                            |
      | C2              | C2     | C2(0)            | 0                                            |
