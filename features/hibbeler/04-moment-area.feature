@hibbeler
Feature: Section 12.4, slope and displacement by the moment-area method
  area(a, b) is the area under M/EI, which is the angle from the tangent at a to that at b.
  deviation(a, b) is the book's t(a/b), the height of the curve at a above the tangent at b. The
  figures are lost from the digitised text, so the printed M/EI diagram fixes each beam.

  @item:hibbeler/example-12.7
  Scenario: Example 12.7, the slope at the tip of a cantilever
    The diagram is a triangle of length L and height -PL/EI.

    Given the parameters:
      | symbol   | from | to |
      | L, P, EI | 2    | 9  |
    And a beam L long with EI = EI
    And a fixed support at 0
    And a force of P downward at L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where  | quantity | printed       |
      | answer | slope(L) | -P*L^2/(2*EI) |
    When the moment-area method works it
    Then the published formulas hold:
      | where     | quantity   | printed         |
      | angle B/A | area(0, L) | 1/2*(-P*L/EI)*L |

  @item:hibbeler/example-12.8
  Scenario: Example 12.8, a cantilever with a couple at its tip
    The diagram is a rectangle of height -M0/EI, whose lengths put B at L/2 and C at L.

    Given the parameters:
      | symbol    | from | to |
      | L, M0, EI | 2    | 9  |
    And a beam L long with EI = EI
    And a fixed support at 0
    And a couple of M0 clockwise at L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where        | quantity        | printed        |
      | answer, at B | deflection(L/2) | -M0*L^2/(8*EI) |
      | answer, at C | deflection(L)   | -M0*L^2/(2*EI) |
    When the moment-area method works it
    Then the published formulas hold:
      | where            | quantity               | printed                |
      | area from A to B | area(0, L/2)           | (-M0/EI)*(L/2)         |
      | its arm about B  | L/2 - centroid(0, L/2) | L/4                    |
      | t B/A            | deviation(L/2, 0)      | (L/4)*[(-M0/EI)*(L/2)] |
      | area from A to C | area(0, L)             | (-M0/EI)*L             |
      | its arm about C  | L - centroid(0, L)     | L/2                    |
      | t C/A            | deviation(L, 0)        | (L/2)*[(-M0/EI)*L]     |

  @item:hibbeler/example-12.9
  Scenario: Example 12.9, the slope at the quarter point of a shaft
    The load is symmetric, and the diagram falls from PL/4EI at the centre D to half that at C, L/4
    further on.

    Given the parameters:
      | symbol   | from | to |
      | L, P, EI | 2    | 9  |
    And a beam L long with EI = EI
    And a pin at 0
    And a roller at L
    And a force of P downward at L/2
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where        | quantity     | printed         |
      | tangent at D | slope(L/2)   | 0               |
      | answer       | slope(3*L/4) | 3*P*L^2/(64*EI) |
    When the moment-area method works it
    Then the published formulas hold:
      | where     | quantity         | printed                                                |
      | angle C/D | area(L/2, 3*L/4) | P*L/(8*EI)*(L/4) + 1/2*(P*L/(4*EI) - P*L/(8*EI))*(L/4) |

  @item:hibbeler/example-12.10
  Scenario: Example 12.10, a slope from a tangential deviation
    The diagram peaks at 24 kN·m, 6 m along an 8 m span, which takes a force of 16 kN. C is at 2 m.

    Given the definitions:
      | symbol | value                 |
      | EI     | (200 GPa)*(17e6 mm^4) |
    And a beam 8 m long with EI = EI
    And a pin at 0 m
    And a roller at 8 m
    And a force of 16 kN downward at 6 m
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where       | quantity      | printed | unit   | sense     |
      | moment at C | moment(2 m)   | 8       | kN*m   | sagging   |
      | slope at C  | EI*slope(2 m) | 32      | kN*m^2 | clockwise |
      | answer      | slope(2 m)    | 0.00941 | rad    | clockwise |
    When the moment-area method works it
    Given the definitions:
      | symbol  | value                 |
      | t(a, b) | deviation(a, b)*(1 m) |
    Then the published values hold:
      | where     | quantity          | printed | unit   |
      | angle C/A | EI*area(0 m, 2 m) | 8       | kN*m^2 |
      | t B/A     | EI*t(8 m, 0 m)    | 320     | kN*m^3 |
    And the published formulas hold:
      | where | quantity   | printed                                      | sense     |
      | eq. 1 | slope(2 m) | abs(t(8 m, 0 m)/(8 m)) - abs(area(0 m, 2 m)) | magnitude |

  @item:hibbeler/example-12.11
  Scenario: Example 12.11, a simple span with a couple at one end
    The diagram is a triangle of height M0/EI at A, and C is at midspan.

    Given the parameters:
      | symbol    | from | to |
      | L, M0, EI | 2    | 9  |
    And a beam L long with EI = EI
    And a pin at 0
    And a roller at L
    And a couple of M0 clockwise at 0
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where  | quantity        | printed        | sense    |
      | answer | deflection(L/2) | M0*L^2/(16*EI) | downward |
    And the published claims hold:
      | where                   | quantity            | claim                    |
      | the largest is not at C | minDeflection(0, L) | is below deflection(L/2) |
    When the moment-area method works it
    Then the published formulas hold:
      | where | symbol | quantity          | printed        | sense    |
      | t A/B | tAB    | deviation(0, L)   | M0*L^2/(6*EI)  |          |
      | t C/B | tCB    | deviation(L/2, L) | M0*L^2/(48*EI) |          |
      | eq. 1 |        | deflection(L/2)   | tAB/2 - tCB    | downward |

  @item:hibbeler/example-12.12
  Scenario: Example 12.12, the tip of a steel overhang
    The diagram is a triangle 24 ft long that reaches -60 kip·ft over the support at 12 ft, which
    takes a force of 5 kip.

    Given the definitions:
      | symbol | value                  |
      | EI     | (29000 ksi)*(125 in^4) |
    And a beam 24 ft long with EI = EI
    And a pin at 0 ft
    And a roller at 12 ft
    And a force of 5 kip downward at 24 ft
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where           | quantity             | printed | unit     | sense    |
      | deflection at C | EI*deflection(24 ft) | 5760    | kip*ft^3 | downward |
      | answer          | deflection(24 ft)    | 2.75    | in       | downward |
    When the moment-area method works it
    Given the definitions:
      | symbol  | value                  |
      | t(a, b) | deviation(a, b)*(1 ft) |
    Then the published values hold:
      | where | quantity          | printed | unit     |
      | t C/A | EI*t(24 ft, 0 ft) | 8640    | kip*ft^3 |
      | t B/A | EI*t(12 ft, 0 ft) | -1440   | kip*ft^3 |
    And the published formulas hold:
      | where | quantity          | printed                                     | sense    |
      | eq. 1 | deflection(24 ft) | abs(t(24 ft, 0 ft)) - 2*abs(t(12 ft, 0 ft)) | downward |
