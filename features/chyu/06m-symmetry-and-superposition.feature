@chyu
Feature: Sections 6.25 to 6.27, symmetry and superposition
  The figures are lost but for their captions and a few labels. For symmetry, a scenario reads the
  whole beam and then compares the half beam with it.

  @item:chyu/section-6.25
  Scenario: Section 6.25, a symmetric two-span beam and a propped cantilever
    Figure 6.1 has a force on each span. The text extends the claim to the loads of Appendix F, so a
    mirrored uniform load and a mirrored triangular load act as well.

    Given the parameters:
      | symbol        | from | to    |
      | L, J, P, w, q | 2    | 9     |
      | s, x, a       | 0    | L     |
      | b             | 0    | L - a |
    And a beam 2*L long with EI = J
    And a pin at 0
    And a roller at L
    And a roller at 2*L
    And a force of P downward at s
    And a force of P downward at 2*L - s
    And a uniform load of w downward from a to a + b
    And a uniform load of w downward from 2*L - a - b to 2*L - a
    And a linear load downward from 0 at a to q at a + b
    And a linear load downward from q at 2*L - a - b to 0 at 2*L - a
    And the definitions:
      | symbol | value         |
      | R1     | reaction(0)   |
      | R2     | reaction(L)   |
      | M(z)   | moment(z)     |
      | y(z)   | deflection(z) |
    When every applicable solver analyses it
    Then the solvers agree
    Given a beam L long with EI = J
    And a pin at 0
    And a fixed support at L
    And a force of P downward at s
    And a uniform load of w downward from a to a + b
    And a linear load downward from 0 at a to q at a + b
    When every applicable solver analyses it
    Then the solvers agree
    And the published claims hold:
      | where           | quantity   | claim                |
      | end reaction    | R1         | equals reaction(0)   |
      | middle reaction | R2         | equals 2*reaction(L) |
      | middle moment   | M(L)       | equals momentLeft(L) |
      | moment          | M(x)       | equals moment(x)     |
      | deflection      | y(x)       | equals deflection(x) |
      | mirror image    | y(2*L - x) | equals deflection(x) |

  @item:chyu/section-6.26
  Scenario: Section 6.26, a symmetric four-span beam and two spans with a fixed end
    The spans of each half may differ in length and stiffness, and the force may be on either.

    Given the parameters:
      | symbol    | from | to      |
      | L1, L2, P | 2    | 12      |
      | J1, J2    | 1    | 30      |
      | a, x      | 0    | L1 + L2 |
    And the definitions:
      | symbol | value   |
      | H      | L1 + L2 |
    And a beam 2*H long
    And a section from 0 to L1 with EI = J1
    And a section from L1 to 2*H - L1 with EI = J2
    And a section from 2*H - L1 to 2*H with EI = J1
    And a pin at 0
    And a roller at L1
    And a roller at H
    And a roller at 2*H - L1
    And a roller at 2*H
    And a force of P downward at a
    And a force of P downward at 2*H - a
    And the definitions:
      | symbol | value         |
      | R(z)   | reaction(z)   |
      | M(z)   | moment(z)     |
      | y(z)   | deflection(z) |
    When every applicable solver analyses it
    Then the solvers agree
    Given a beam H long
    And a section from 0 to L1 with EI = J1
    And a section from L1 to H with EI = J2
    And a pin at 0
    And a roller at L1
    And a fixed support at H
    And a force of P downward at a
    When every applicable solver analyses it
    Then the solvers agree
    And the published claims hold:
      | where        | quantity   | claim                |
      | R1           | R(0)       | equals reaction(0)   |
      | R2           | R(L1)      | equals reaction(L1)  |
      | 2*R3         | R(H)       | equals 2*reaction(H) |
      | M0           | M(H)       | equals momentLeft(H) |
      | moment       | M(x)       | equals moment(x)     |
      | deflection   | y(x)       | equals deflection(x) |
      | mirror image | y(2*H - x) | equals deflection(x) |

  @item:chyu/section-6.27
  Scenario: Section 6.27, superposition on two spans
    Figure 6.5 says only that (c) = (a) + (b), so the loads are ours: (a) is the force and (b) the
    uniform load.

    Given the parameters:
      | symbol       | from | to      |
      | L1, L2, P, w | 2    | 12      |
      | J1, J2       | 1    | 30      |
      | s            | 0    | L1      |
      | x            | 0    | L1 + L2 |
    And a beam L1 + L2 long
    And a section from 0 to L1 with EI = J1
    And a section from L1 to L1 + L2 with EI = J2
    And a pin at 0
    And a roller at L1
    And a roller at L1 + L2
    And a force of P downward at s
    And a uniform load of w downward from L1 to L1 + L2
    When every applicable solver analyses it
    Then the solvers agree
    And the published claims hold:
      | where                  | quantity      | claim                                                    |
      | Figure 6.5, R1         | reaction(0)   | equals at(reaction(0), w, 0) + at(reaction(0), P, 0)     |
      | Figure 6.5, R2         | reaction(L1)  | equals at(reaction(L1), w, 0) + at(reaction(L1), P, 0)   |
      | Figure 6.5, moment     | moment(x)     | equals at(moment(x), w, 0) + at(moment(x), P, 0)         |
      | Figure 6.5, deflection | deflection(x) | equals at(deflection(x), w, 0) + at(deflection(x), P, 0) |

  @item:chyu/section-6.27
  Scenario: Section 6.27, superposition on three spans
    The loads of Figures 6.6 and 6.7 are lost, so these are ours: a couple on the first span and a
    triangular load on the second.

    Given the parameters:
      | symbol            | from | to           |
      | L1, L2, L3, M0, w | 2    | 12           |
      | J1, J2, J3        | 1    | 30           |
      | s                 | 0    | L1           |
      | x                 | 0    | L1 + L2 + L3 |
    And a beam L1 + L2 + L3 long
    And a section from 0 to L1 with EI = J1
    And a section from L1 to L1 + L2 with EI = J2
    And a section from L1 + L2 to L1 + L2 + L3 with EI = J3
    And a pin at 0
    And a roller at L1
    And a roller at L1 + L2
    And a roller at L1 + L2 + L3
    And a couple of M0 clockwise at s
    And a linear load downward from 0 at L1 to w at L1 + L2
    And the definitions:
      | symbol | value                  |
      | R1     | reaction(0)            |
      | R4     | reaction(L1 + L2 + L3) |
      | M      | moment(x)              |
      | y      | deflection(x)          |
    When every applicable solver analyses it
    Then the solvers agree
    And the published claims hold:
      | where                           | quantity | claim                               |
      | Figures 6.6 and 6.7, R1         | R1       | equals at(R1, w, 0) + at(R1, M0, 0) |
      | Figures 6.6 and 6.7, R4         | R4       | equals at(R4, w, 0) + at(R4, M0, 0) |
      | Figures 6.6 and 6.7, moment     | M        | equals at(M, w, 0) + at(M, M0, 0)   |
      | Figures 6.6 and 6.7, deflection | y        | equals at(y, w, 0) + at(y, M0, 0)   |
