@ruffner
Feature: Chapter VII, statically indeterminate beams

  Ruffner puts an unknown downward force Q in place of each inner support of a simple span, and an
  unknown sagging moment in place of each clamp. The fourier method sets up the same equations. A value
  marked ± has lost its sign in the digitised text.

  @item:ruffner/example-5
  Scenario: Example 5, a propped cantilever under a uniform load
    The method's slope equation is in units of π/l.

    Given the parameters:
      | symbol   | from | to |
      | l, q, EI | 2    | 9  |
    And a beam l long with EI = EI
    And a fixed support at 0
    And a roller at l
    And a uniform load of q downward from 0 to l
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where         | quantity          | printed |
      | Example 5, M1 | moment(0)/(q*l^2) | ±0.1250 |
    When the fourier method works it
    Then the published values hold:
      | where         | quantity                    | printed  | kind  |
      | Example 5, Ψs | constant(1)*pi/l*EI/(q*l^3) | -0.04167 | table |
      | Example 5, Γs | equation(1, 1)*pi/l*EI/l    | -0.3333  | table |

  @item:ruffner/example-6 @item:ruffner/table-13
  Scenario: Example 6 and Table 13, two spans
    Figure 17 is lost; the columns Q, c and x of Table 13 fix the beam. No result depends on EI, which
    is taken from Example 7. The table's products are the shares that superposition gives to the loads,
    divided by the scale l³/EI.

    Given the definitions:
      | symbol | value      |
      | l      | 240 in     |
      | scale  | 240^3/18e7 |
    And a beam 240 in long with EI = 18e7 lb*in^2
    And a pin at 0 in
    And a roller at 100 in
    And a roller at 240 in
    And a force of 2000 lb downward at 80 in
    And a force of 1000 lb downward at 200 in
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where         | quantity         | printed | unit |
      | Example 6, R2 | reaction(100 in) | 2,275   | lb   |
    When the superposition method works it
    Then the published values hold:
      | item             | where                          | quantity                                | printed  | kind  |
      | ruffner/table-13 | Table 13, x/l                  | 100 in/l                                | 0.4167   |       |
      | ruffner/table-13 | Table 13, c/l of 2,000 lb      | 80 in/l                                 | 0.3333   |       |
      | ruffner/table-13 | Table 13, Φd of 2,000 lb       | share(1, 100 in)/(2000*scale)           | ±0.01778 | table |
      | ruffner/table-13 | Table 13, QΦd of 2,000 lb      | share(1, 100 in)/scale                  | ±35.56   |       |
      | ruffner/table-13 | Table 13, c/l of Q2            | 100 in/l                                | .4167    |       |
      | ruffner/table-13 | Table 13, Φd of Q2             | -f(1, 1)/scale                          | -.01969  | table |
      | ruffner/table-13 | Table 13, QΦd of Q2, per pound | -redundantShare(1, 100 in)/(X(1)*scale) | -0.01969 | table |
      | ruffner/table-13 | Table 13, c/l of 1,000 lb      | 200 in/l                                | .8333    |       |
      | ruffner/table-13 | Table 13, Φd of 1,000 lb       | share(2, 100 in)/(1000*scale)           | -.00924  | table |
      | ruffner/table-13 | Table 13, QΦd of 1,000 lb      | share(2, 100 in)/scale                  | -9.24    |       |
    When the fourier method works it
    Then the published values hold:
      | where                        | quantity             | printed  | kind  |
      | Example 6, sum for the loads | constant(1)/scale    | ±44.80   |       |
      | Example 6, coefficient of Q2 | equation(1, 1)/scale | ±0.01969 | table |
      | Example 6, Q2                | redundant(1)         | -2,275   |       |

  @item:ruffner/example-7
  Scenario: Example 7, the middle support on a spring
    The support yields 0.0117 in under each pound. Ruffner's equation says that the span under the loads
    and Q2 deflects as much as the spring does.

    Given a beam 240 in long with EI = 18e7 lb*in^2
    And a pin at 0 in
    And a spring of 1 lb/(0.0117 in) at 100 in
    And a roller at 240 in
    And a force of 2000 lb downward at 80 in
    And a force of 1000 lb downward at 200 in
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where             | quantity                  | printed | unit  |
      | Example 7, l^3/EI | (240 in)^3/(18e7 lb*in^2) | 0.0768  | in/lb |
      | Example 7, R2     | reaction(100 in)          | 1,000   | lb    |
    When the fourier method works it
    Then the published values hold:
      | where                                 | quantity                | printed  |
      | Example 7, deflection under the loads | constant(1)             | ±3.44    |
      | Example 7, flexibility of the span    | equation(1, 1) + 0.0117 | ±0.01514 |
      | Example 7, coefficient of Q2          | equation(1, 1)          | ±0.00344 |
      | Example 7, Q2                         | redundant(1)            | -1,000   |

  @item:ruffner/example-8
  Scenario: Example 8, both ends fixed
    Ruffner read the coefficients from his chart. The method's slope equations are in units of π/l, and
    its second unknown is clockwise, so it is -M2. The text introduces the second equation as "at the
    left end", but writes it for the right end.

    Given the parameters:
      | symbol   | from | to |
      | l, Q, EI | 2    | 9  |
    And a beam l long with EI = EI
    And a fixed support at 0
    And a fixed support at l
    And a force of Q downward at 2*l/3
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where         | quantity        | printed |
      | Example 8, M1 | moment(0)/(Q*l) | ±0.0744 |
      | Example 8, M2 | moment(l)/(Q*l) | ±0.1476 |
    When the fourier method works it
    Given the columns:
      | column | quantity                    |
      | Ql     | constant(end)*pi*EI/(Q*l^3) |
      | M1     | equation(end, 1)*pi*EI/l^2  |
      | M2     | -equation(end, 2)*pi*EI/l^2 |
    Then the published table "Example 8, slope equation" holds:
      | end | Ql      | M1     | M2      |
      | 1   | -0.0494 | ±.3333 | -0.1667 |
      | 2   | 0.0616  | .1667  | 0.3333  |
