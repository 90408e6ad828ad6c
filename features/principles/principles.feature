@principles
Feature: Principles of linear elastic beams
  What must hold of any beam, tried on random ones that no publication tabulates.

  Background:
    Given the parameters:
      | symbol     | from | to  | meaning                                   |
      | L          | 8    | 12  | length                                    |
      | s          | 2    | 5   | place of the inner support                |
      | h          | 6    | 7   | place of the hinge, or change of section  |
      | a, b, x    | 0    | L   | places of loads and of the reading        |
      | J1, J2     | 50   | 900 | flexural rigidities                       |
      | k, P, C, w | 2    | 30  | spring, force, couple and load per length |

  Scenario: Reactions balance the loads
    Given a beam L long
    And a section from 0 to h with EI = J1
    And a section from h to L with EI = J2
    And a fixed support at 0
    And a spring of k at s
    And a hinge at h
    And a roller at L
    And the support at L moves 0.01 downward
    And a force of P downward at a
    And a couple of C anticlockwise at b
    And a linear load downward from 0 at 0 to w at L
    And only beams where b != h
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | where   | quantity                                          | equals            |
      | forces  | reaction(0) + reaction(s) + reaction(L)           | P + w*L/2         |
      | moments | reactionMoment(0) + reaction(s)*s + reaction(L)*L | P*a - C + w*L^2/3 |

  Scenario: A foundation carries what the supports do not
    Given a beam L long with EI = J1
    And a pin at 0
    And a foundation of k from s to L
    And a force of P downward at L
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | where   | quantity                                         | equals |
      | forces  | reaction(0) - integral(k*deflection(t), t, s, L) | P      |
      | moments | -integral(k*deflection(t)*t, t, s, L)            | P*L    |

  Scenario: Effects of separate loads add up
    Given a beam L long with EI = J1
    And a fixed support at 0
    And a roller at s
    And a spring of k at L
    And a force of P downward at a
    And the definitions:
      | symbol | value         |
      | y1     | deflection(x) |
      | M1     | moment(x)     |
      | R1     | reaction(s)   |
    And a beam L long with EI = J1
    And a fixed support at 0
    And a roller at s
    And a spring of k at L
    And a uniform load of w upward from b to L
    And a couple of C clockwise at h
    And the definitions:
      | symbol | value         |
      | y2     | deflection(x) |
      | M2     | moment(x)     |
      | R2     | reaction(s)   |
    And a beam L long with EI = J1
    And a fixed support at 0
    And a roller at s
    And a spring of k at L
    And a force of 3*P downward at a
    And a uniform load of w upward from b to L
    And a couple of C clockwise at h
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity      | equals    |
      | deflection(x) | 3*y1 + y2 |
      | moment(x)     | 3*M1 + M2 |
      | reaction(s)   | 3*R1 + R2 |

  Scenario Outline: Maxwell-Betti reciprocity on <name>
    The first load does as much work through the displacements due to the second as the second does
    through those due to the first.
    Given a beam L long
    And a section from 0 to h with EI = J1
    And a section from h to L with <section>
    And a fixed support at 0
    And <support>
    And a force of P upward at a
    And the definitions:
      | symbol | value                        |
      | work   | w*deflection(b) + C*slope(x) |
    And a beam L long
    And a section from 0 to h with EI = J1
    And a section from h to L with <section>
    And a fixed support at 0
    And <support>
    And a force of w upward at b
    And a couple of C anticlockwise at x
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity        | equals |
      | P*deflection(a) | work   |

    Examples:
      | name                           | section                   | support                       |
      | a stepped beam on a spring     | EI = J2                   | a spring of k at L            |
      | a tapered beam                 | EI tapering from J1 to J2 | a roller at L                 |
      | a beam on part of a foundation | EI = J2                   | a foundation of k from s to L |

  Scenario: A mirrored beam gives mirrored results
    Given a beam L long
    And a section from 0 to h with EI = J1
    And a section from h to L with EI = J2
    And a guided support at 0
    And a roller at s
    And a fixed support at L
    And a force of P downward at a
    And a couple of C clockwise at b
    And a linear load downward from 0 at s to w at L
    And the definitions:
      | symbol | value             |
      | y      | deflection(x)     |
      | theta  | slope(x)          |
      | M      | moment(x)         |
      | V      | shear(x)          |
      | wall   | reactionMoment(L) |
    And a beam L long
    And a section from 0 to L - h with EI = J2
    And a section from L - h to L with EI = J1
    And a fixed support at 0
    And a roller at L - s
    And a guided support at L
    And a force of P downward at L - a
    And a couple of C anticlockwise at L - b
    And a linear load downward from w at 0 to 0 at L - s
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals |
      | deflection(L - x) | y      |
      | slopeLeft(L - x)  | -theta |
      | momentLeft(L - x) | M      |
      | shearLeft(L - x)  | -V     |
      | reactionMoment(0) | -wall  |

  Scenario: Results do not depend on the units that they are worked in
    Given a beam L ft long with E = 29000 ksi and I = J1 in^4
    And the working is in kip and in
    And a fixed support at 0
    And a spring of k kip/in at s ft
    And a roller at L ft
    And the support at L ft moves 0.1 in downward
    And a force of P kip downward at a ft
    And a uniform load of w lb/ft downward from 0 to L ft
    And the definitions:
      | symbol | value            |
      | y      | deflection(x ft) |
      | M      | moment(x ft)     |
      | R      | reaction(s ft)   |
    And a beam 0.3048*L m long with E = 29000*4448.2216152605/25.4^2 MPa and I = J1*25.4^4 mm^4
    And the working is in kN and mm
    And a fixed support at 0
    And a spring of k*4448.2216152605/25.4 N/mm at 304.8*s mm
    And a roller at 0.3048*L m
    And the support at 0.3048*L m moves 2.54 mm downward
    And a force of 4.4482216152605*P kN downward at 30.48*a cm
    And a uniform load of w*4.4482216152605/0.3048 N/m downward from 0 to 0.3048*L m
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity               | equals |
      | deflection(0.3048*x m) | y      |
      | moment(0.3048*x m)     | M      |
      | reaction(0.3048*s m)   | R      |
