@principles
Feature: The working of each method
  One small beam for each of five methods, with terms of its working checked against theory.

  Scenario: Least work, a propped cantilever
    With the prop's force as the redundant, the strain energy is least when the tip does not move.

    Given the parameters:
      | symbol   | from | to |
      | L, w, EI | 2    | 9  |
    And a beam L long with EI = EI
    And a fixed support at 0
    And a roller at L
    And a uniform load of w downward from 0 to L
    When every applicable solver analyses it
    Then the solvers agree
    When the least-work method works it
    Then these hold:
      | where                        | quantity   | equals           |
      | redundants                   | redundants | 1                |
      | the free tip, under the load | delta(1)   | -w*L^4/(8*EI)    |
      | the same, under a unit force | f(1, 1)    | L^3/(3*EI)       |
      | the prop's force             | X(1)       | 3*w*L/8          |
      | strain energy                | U          | w^2*L^5/(640*EI) |

  Scenario: The conjugate beam, a simple span with a force
    The conjugate carries the triangle M/EI, and its reactions are the real beam's end slopes.

    Given the parameters:
      | symbol   | from | to |
      | L, P, EI | 2    | 9  |
      | a        | 0    | L  |
    And the definitions:
      | symbol | value |
      | b      | L - a |
    And a beam L long with EI = EI
    And a pin at 0
    And a roller at L
    And a force of P downward at a
    When every applicable solver analyses it
    Then the solvers agree
    When the conjugate-beam method works it
    Then these hold:
      | where                | quantity             | equals                  |
      | the conjugate's load | area(0, L)           | P*a*b/(2*EI)            |
      | its centroid         | centroid(0, L)       | (L + a)/3               |
      | left reaction        | conjugateReaction(0) | -P*a*b*(L + b)/(6*EI*L) |
      | right reaction       | conjugateReaction(L) | -P*a*b*(L + a)/(6*EI*L) |

  Scenario: Winkler's solution, a free beam on a foundation
    The force first acts on an infinite beam. Waves from the two ends then cut that to length, and
    they are alike because the force is central.

    Given the parameters:
      | symbol      | from | to |
      | L, P, EI, k | 2    | 9  |
    And a beam L long with EI = EI
    And a foundation of k from 0 to L
    And a force of P downward at L/2
    And the definitions:
      | symbol | value                |
      | b      | sqrt(sqrt(k/(4*EI))) |
      | u      | b*L                  |
    When every applicable solver analyses it
    Then the solvers agree
    When the winkler method works it
    Then these hold:
      | where                     | quantity        | equals                                               |
      | characteristic            | beta            | b                                                    |
      | infinite beam, deflection | infiniteY(L/2)  | -P*b/(2*k)                                           |
      | infinite beam, moment     | infiniteM(L/2)  | P/(4*b)                                              |
      | the ends' cosine waves    | A               | C                                                    |
      | the ends' sine waves      | B               | D                                                    |
      | finite beam, deflection   | deflection(L/2) | -P*b/(2*k)*(cosh(u) + cos(u) + 2)/(sinh(u) + sin(u)) |

  Scenario: The three-moment equation, two unequal spans
    The end moments are zero, so the equation at the middle support has one unknown.

    Given the parameters:
      | symbol      | from | to |
      | a, b, w, EI | 2    | 9  |
    And a beam a + b long with EI = EI
    And a pin at 0
    And a roller at a
    And a roller at a + b
    And a uniform load of w downward from 0 to a + b
    When every applicable solver analyses it
    Then the solvers agree
    When the three-moment method works it
    Then these hold:
      | where                    | quantity          | equals                     |
      | load term, first span    | loadTermA(1)      | -w*a/24                    |
      | load term, second span   | loadTermB(2)      | -w*b/24                    |
      | the equation's left side | coefficient(2, 2) | 2*(a + b)/EI               |
      | its right side           | rightSide(2)      | -w*(a^3 + b^3)/(4*EI)      |
      | the middle moment        | supportMoment(2)  | -w*(a^3 + b^3)/(8*(a + b)) |

  Scenario: The Laplace transform, a simple span with a force
    The force is an impulse delayed by a. The conditions at the far end give the two unknowns.

    Given the parameters:
      | symbol   | from | to  |
      | L, P, EI | 2    | 9   |
      | a        | 0    | L   |
      | s        | 0.1  | 0.9 |
    And the definitions:
      | symbol | value |
      | b      | L - a |
    And a beam L long with EI = EI
    And a pin at 0
    And a roller at L
    And a force of P downward at a
    When every applicable solver analyses it
    Then the solvers agree
    When the laplace method works it
    Then these hold:
      | where                  | quantity | equals                                       |
      | left reaction          | R1       | P*b/L                                        |
      | left slope             | Yprime0  | -P*a*b*(L + b)/(6*EI*L)                      |
      | transform of the load  | f(s)     | P*b/L - P*exp(-a*s)                          |
      | transform of the curve | y(s)     | Yprime0/s^2 + (P*b/L - P*exp(-a*s))/(EI*s^4) |
