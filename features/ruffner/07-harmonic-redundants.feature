@ruffner
Feature: Sections X.4 and X.5, harmonic analysis of indeterminate beams

  Q is an unknown downward force and Ms an unknown sagging moment at the left end. Point k lies at
  x = kl/12, and the working is in pounds and inches. A value marked ± has lost its sign in the digitised
  text.

  @item:ruffner/formula-harmonic-indeterminate
  Scenario: Equations 71 to 76, series with an unknown force and couple
    The first three beams carry Q, the couple and a known load P alone. Too little is left of
    eq. 71 and 74, so their likely forms are checked as theory.

    Given the parameters:
      | symbol                | from | to    |
      | l, EI0, EI1, Q, Ms, P | 2    | 9     |
      | c                     | l/5  | 4*l/5 |
      | d, x                  | 0    | l     |
    And a beam l long
    And a section from 0 to l with EI tapering from EI0 to EI1
    And a pin at 0
    And a roller at l
    And a force of Q downward at c
    When the harmonic method works it with 11 points and 6 terms
    Then the published formulas hold:
      | where  | quantity      | printed |
      | eq. 71 | deflection(x) | ?       |
    And these hold:
      | quantity      | equals                                    |
      | deflection(x) | Q*sum(alpha(n, c)*sin(n*pi*x/l), n, 1, 6) |
    Given a beam l long
    And a section from 0 to l with EI tapering from EI0 to EI1
    And a pin at 0
    And a roller at l
    And a couple of Ms clockwise at 0
    When the harmonic method works it with 11 points and 6 terms
    Then the published formulas hold:
      | where  | quantity      | printed                                   |
      | eq. 72 | deflection(x) | Ms*sum(beta(n, 0)*sin(n*pi*x/l), n, 1, 6) |
    Given a beam l long
    And a section from 0 to l with EI tapering from EI0 to EI1
    And a pin at 0
    And a roller at l
    And a force of P downward at d
    When the harmonic method works it with 11 points and 6 terms
    Then the published formulas hold:
      | where  | quantity      | printed                          |
      | eq. 73 | deflection(x) | sum(a(n)*sin(n*pi*x/l), n, 1, 6) |
    Given a beam l long
    And a section from 0 to l with EI tapering from EI0 to EI1
    And a fixed support at 0
    And a roller at c
    And a roller at l
    And a force of P downward at d
    When every applicable solver analyses it
    Then the solvers agree
    When the harmonic method works it with 11 points and 6 terms
    Given the definitions:
      | symbol     | value                                                  |
      | bracket(n) | -reaction(c)*alpha(n, c) + moment(0)*beta(n, 0) + a(n) |
    Then the published formulas hold:
      | where              | quantity      | printed                                       |
      | eq. 74             | deflection(x) | ?                                             |
      | eq. 76             | slope(x)      | pi/l*sum(n*bracket(n)*cos(n*pi*x/l), n, 1, 6) |
      | condition at x = 0 | slope(0)      | 0                                             |
      | condition at x = c | deflection(c) | 0                                             |
    And these hold:
      | quantity      | equals                                 |
      | deflection(x) | sum(bracket(n)*sin(n*pi*x/l), n, 1, 6) |

  @item:ruffner/example-12 @item:ruffner/table-19 @item:ruffner/table-19a
  Scenario: Example 12 with Tables 19 and 19a, a tapered beam on a clamp and two props
    Figure 26 is lost. The beam and loads are those of Example 11, and the moments of Table 19 put the
    inner support at midspan. Ruffner sums six terms of α and β; he does not say how many of a, and six
    are taken. A prime marks a value multiplied by 10,000. Two misprints are within the working
    accuracy: Table 19a has I = 8.687 for 8.667, and the line for α1 has 5.294 for p4 = 5.292.

    Given a beam 120 in long
    And a section from 0 in to 60 in with EI tapering from 30e6 psi*2 in^4 to 30e6 psi*10 in^4
    And a section from 60 in to 120 in with EI tapering from 30e6 psi*10 in^4 to 30e6 psi*2 in^4
    And a fixed support at 0 in
    And a roller at 60 in
    And a roller at 120 in
    And a force of 500 lb downward at 30 in
    And a force of 1000 lb downward at 60 in
    And a force of 1500 lb downward at 90 in
    When every applicable solver analyses it
    Then the solvers agree
    When the harmonic method works it with 11 points and 6 terms
    Given the definitions:
      | symbol | value                |
      | I(k)   | rigidity(k)/30e6     |
      | vα(k)  | 2e4*zAlpha(k, 60 in) |
      | qα(k)  | vα(k) - vα(12 - k)   |
      | vβ(k)  | 2e4*zBeta(k, 0 in)   |
      | qβ(k)  | vβ(k) - vβ(12 - k)   |
      | hβ(k)  | qβ(k) - qβ(6 - k)    |
    And the columns:
      | item             | column     | quantity                 |
      | ruffner/table-19 | M          | MAlpha(k, 60 in)         |
      | ruffner/table-19 | I          | I(k)                     |
      | ruffner/table-19 | M/I        | MAlpha(k, 60 in)/I(k)    |
      | ruffner/table-19 | z'         | 1e4*zAlpha(k, 60 in)     |
      | ruffner/table-19 | v'         | vα(k)                    |
      |                  | v'(k)      | vα(k)                    |
      |                  | v'(12 - k) | vα(12 - k)               |
      |                  | p'         | vα(k) + vα(12 - k)       |
      |                  | q'         | qα(k)                    |
      |                  | g'         | qα(k) + qα(6 - k)        |
      |                  | h'         | qα(k) - qα(6 - k)        |
      |                  | -n²α'      | -1e4*n^2*alpha(n, 60 in) |
      |                  | α'         | 1e4*alpha(n, 60 in)      |
      |                  | α          | alpha(n, 60 in)          |
    Then the published table "Table 19" holds:
      | k  | M  | I      | M/I   | z'    | v'    |
      | 1  | 5  | 3.333  | 1.500 | .728  | 1.456 |
      | 2  | 10 | 4.667  | 2.142 | 1.041 | 2.082 |
      | 3  | 15 | 6.000  | 2.500 | 1.215 | 2.430 |
      | 4  | 20 | 7.333  | 2.725 | 1.323 | 2.646 |
      | 5  | 25 | 8.667  | 2.882 | 1.401 | 2.802 |
      | 6  | 30 | 10.000 | 3.000 | 1.458 | 2.916 |
      | 7  | 25 | 8.667  | 2.882 | 1.401 | 2.802 |
      | 8  | 20 | 7.333  | 2.725 | 1.323 | 2.646 |
      | 9  | 15 | 6.000  | 2.500 | 1.215 | ?     |
      | 10 | 10 | 4.667  | 2.142 | 1.041 | 2.082 |
      | 11 | 5  | 3.333  | 1.500 | .728  | 1.456 |
    And the published table "Example 12, unit force" holds:
      | k | v'(k) | v'(12 - k) | p'    | q' | g' | h' |
      | 1 | 1.456 | 1.456      | 2.912 | 0  | 0  | 0  |
      | 2 | 2.082 | 2.082      | 4,164 | 0  | 0  | 0  |
      | 3 | 2.430 | 2.430      | 4.860 | 0  |    |    |
      | 4 | 2.646 | 2.646      | 5292  | 0  |    |    |
      | 5 | 2.802 | 2.802      | 5.604 | 0  |    |    |
    And the published table "Example 12" holds:
      | n | -n²α'  | α'      | α          |
      | 1 |        | ±1.598  | ±0.0001598 |
      | 2 |        |         | 0.0000000  |
      | 3 | 0.232  | -0.026  | -0.0000026 |
      | 4 |        |         | 0.0000000  |
      | 5 | 0.1040 | ±0.0042 | ±0.0000004 |
      | 6 |        |         | 0.0000000  |
    Given the columns:
      | item              | column     | quantity               |
      | ruffner/table-19a | M          | MBeta(k, 0 in)         |
      | ruffner/table-19a | I          | I(k)                   |
      | ruffner/table-19a | M/I        | MBeta(k, 0 in)/I(k)    |
      | ruffner/table-19a | z'         | 1e4*zBeta(k, 0 in)     |
      | ruffner/table-19a | v'         | vβ(k)                  |
      |                   | v'(k)      | vβ(k)                  |
      |                   | v'(12 - k) | vβ(12 - k)             |
      |                   | p'         | vβ(k) + vβ(12 - k)     |
      |                   | q'         | qβ(k)                  |
      |                   | g'         | qβ(k) + qβ(6 - k)      |
      |                   | h'         | hβ(k)                  |
      |                   | -n²β'      | -1e4*n^2*beta(n, 0 in) |
      |                   | β'         | 1e4*beta(n, 0 in)      |
      |                   | β          | beta(n, 0 in)          |
    Then the published table "Table 19a" holds:
      | k  | M     | I      | M/I    | z'    | v'    |
      | 1  | 0.917 | 3.333  | 0.2750 | .1335 | .2670 |
      | 2  | 0.833 | 4.667  | 0.1785 | .0867 | .1734 |
      | 3  | 0.750 | 6.000  | 0.1250 | .0607 | .1214 |
      | 4  | 0.667 | 7.333  | 0.0910 | .0442 | .0884 |
      | 5  | 0.583 | 8.667  | 0.0672 | .0327 | .0654 |
      | 6  | 0.500 | 10.000 | 0.0500 | .0243 | .0486 |
      | 7  | 0.417 | 8.687  | 0.0481 | .0233 | .0466 |
      | 8  | 0.333 | 7.333  | 0.0454 | .0221 | .0442 |
      | 9  | 0.250 | 6.000  | 0.0417 | .0203 | .0406 |
      | 10 | 0.167 | 4.667  | 0.0357 | .0173 | .0346 |
      | 11 | 0.083 | 3.333  | 0.0250 | .0121 | .0242 |
    And the published table "Example 12, unit couple" holds:
      | k | v'(k)  | v'(12 - k) | p'     | q'     | g'     | h'     |
      | 1 | 0.2670 | 0.0242     | 0.2912 | 0.2428 | 0.2616 | 02240  |
      | 2 | 0.1734 | 0.0346     | 02080  | 0.1388 | 0.1830 | 0.0946 |
      | 3 | 0.1214 | 0.0406     | 0.1620 | 0.0808 |        |        |
      | 4 | 0.0884 | 0.0442     | 0.1326 | 0.0442 |        |        |
      | 5 | 0.0654 | 0.0466     | 0.1120 | 0.0188 |        |        |
    And the published table "Example 12" holds:
      | n | -n²β'   | β'       | β            |
      | 1 |         | ±0.04711 | -0.000004711 |
      | 2 |         | -0.00771 | -0.000000771 |
      | 3 |         | ±0.00371 | -0.000000371 |
      | 4 | 0.0230  | ±0.00144 | -0.000000144 |
      | 5 |         | ±0.00078 | ±0.000000078 |
      | 6 | 0.01507 | ±0.00042 | ±0.000000042 |
    And the published values hold:
      | where                       | quantity      | printed |
      | Example 12, unit couple, c' | hβ(1) + hβ(2) | 0.3186  |
      | Example 12, unit couple, d' | hβ(1) - hβ(2) | 0.1294  |
    Given the columns:
      | column            | quantity         |
      | coefficient of Q  | equation(row, 1) |
      | coefficient of Ms | equation(row, 2) |
      | constant          | constant(row)    |
    Then the published table "eq. 75 and 77" holds:
      | row | coefficient of Q | coefficient of Ms | constant |
      | 1   | ±0.0001576       | ±0.000004418      | ±0.3874  |
      | 2   | ±0.0001696       | ±0.000008581      | ±0.4168  |
    And the published values hold:
      | where          | quantity        | printed | unit  |
      | Example 12, Ms | moment(0 in)    | ±104    | lb*in |
      | Example 12, Q  | redundant(1)    | ±2,455  |       |
      | Example 12, R2 | reaction(60 in) | 2,455   | lb    |
