@hibbeler
Feature: Section 12.8, statically indeterminate beams by the moment-area method
  The M/EI diagram is drawn in parts, one for each load and redundant. deviation(a, b) is the book's
  t(a/b). Reactions are printed as sizes, and the equations give their directions.

  @item:hibbeler/fig-12-37
  Scenario: Figure 12-37, a moment diagram by parts
    The figure is lost, and the text gives only the wall moments of three parts and their sum. This
    beam is a stand-in chosen to have those parts, so only the sum counts as a published value.

    Given the parameters:
      | symbol | from        | to          | meaning   |
      | EI     | 2000 kN*m^2 | 9000 kN*m^2 | not given |
    And a beam 4 m long with EI = EI
    And a fixed support at 0 m
    And a uniform load of 4 kN/m downward from 0 m to 2 m
    And a couple of 30 kN*m clockwise at 2 m
    And a force of 5 kN downward at 4 m
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where | quantity    | printed | unit |
      | MA    | moment(0 m) | -58     | kN*m |
    When the moment-area method works it
    Then these hold:
      | where             | quantity         | equals |
      | the load's part   | loadPart(1, 0 m) | -8     |
      | the couple's part | loadPart(2, 0 m) | -30    |
      | the force's part  | loadPart(3, 0 m) | -20    |

  @item:hibbeler/example-12.19
  Scenario: Example 12.19, a propped cantilever with an overhang
    The lever arms in the equation of moments fix the beam.

    Given the parameters:
      | symbol   | from | to |
      | L, P, EI | 2    | 9  |
    And a beam 2*L long with EI = EI
    And a fixed support at 0
    And a roller at L
    And a force of P downward at 2*L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where      | symbol | quantity          | printed | sense     |
      | answer, By | By     | reaction(L)       | 2.5*P   | upward    |
      | answer, Ay |        | reaction(0)       | 1.5*P   | downward  |
      | answer, MA |        | reactionMoment(0) | 0.5*P*L | clockwise |
    When the moment-area method works it
    Then the published formulas hold:
      | where          | quantity                   | printed                                       |
      | t B/A, from By | reactionDeviation(2, L, 0) | (2/3*L)*[1/2*(By*L/EI)*L]                     |
      | t B/A, from P  | loadDeviation(1, L, 0)     | (L/2)*[-P*L/EI*L] + (2/3*L)*[1/2*(-P*L/EI)*L] |
      | t B/A          | deviation(L, 0)            | 0                                             |

  @item:hibbeler/example-12.20
  Scenario: Example 12.20, two spans with a couple at one end
    The printed diagrams fix the beam. On the simple span from A to C, By gives a sagging triangle
    and M0 a hogging one.

    Given the parameters:
      | symbol    | from | to |
      | L, M0, EI | 2    | 9  |
    And a beam 2*L long with EI = EI
    And a pin at 0
    And a roller at L
    And a roller at 2*L
    And a couple of M0 clockwise at 2*L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where  | symbol | quantity      | printed    | sense    |
      | answer | By     | reaction(L)   | 3*M0/(2*L) | downward |
      | Cy     |        | reaction(2*L) | 5*M0/(4*L) | upward   |
      | Ay     |        | reaction(0)   | M0/(4*L)   | upward   |
    When the moment-area method works it
    Then the published formulas hold:
      | where                 | quantity                     | printed                                               |
      | t B/C, from By        | -By*unitDeviation(1, L, 2*L) | (1/3*L)*[1/2*(By*L/(2*EI))*L]                         |
      | t B/C, from M0        | primaryDeviation(L, 2*L)     | (2/3*L)*[1/2*(-M0/(2*EI))*L] + (L/2)*[(-M0/(2*EI))*L] |
      | t A/C, from By        | -By*unitDeviation(1, 0, 2*L) | L*[1/2*(By*L/(2*EI))*(2*L)]                           |
      | t A/C, from M0        | primaryDeviation(0, 2*L)     | (2/3*(2*L))*[1/2*(-M0/EI)*(2*L)]                      |
      | eq. 1                 | deviation(L, 2*L)            | 1/2*deviation(0, 2*L)                                 |
      | from the tangent at A | deviation(L, 0)              | 1/2*deviation(2*L, 0)                                 |
