@koerner
Feature: Appendix B, transforms of distributed loads
  Each load beta lies on a cantilever that is free at 0. There the inverse of its transform over s^4
  is EI times the height of the curve above the tangent at 0, so every solver can judge it. The
  transform in the laplace method's working is also held to the integral that defines it.

  Background: A cantilever
    Given the parameters:
      | symbol   | from | to  |
      | l, EI, q | 2    | 9   |
      | a, x     | 0    | l   |
      | b        | a    | l   |
      | s        | 0.2  | 0.9 |
    And a beam l long with EI = EI
    And a fixed support at l
    And the definitions:
      | symbol  | value                                      | meaning                |
      | S(k, x) | if(x < k, 0, 1)                            | the unit step at k     |
      | rise    | deflection(x) - deflection(0) - slope(0)*x | above the tangent at 0 |

  @item:koerner/appendix-b-uniform
  Scenario: Appendix B, a uniform load
    Given a uniform load of q upward from a to b
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where   | quantity | printed                                         |
      | inverse | EI*rise  | q*(x - a)^4/24*S(a, x) - q*(x - b)^4/24*S(b, x) |
    When the laplace method works it
    Then the published formulas hold:
      | where     | quantity          | printed               |
      | beta      | inverseBeta(x, 0) | q*S(a, x) - q*S(b, x) |
      | transform | Lbeta(s)          | ?                     |
    And these hold:
      | quantity          | equals                         |
      | Lbeta(s)          | integral(q*exp(-s*t), t, a, b) |
      | inverseBeta(x, 4) | EI*rise                        |

  @item:koerner/appendix-b-triangle-rising
  Scenario: Appendix B, a rising triangle
    Given a linear load upward from 0 at a to q at b
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where   | quantity | printed                                                                                    |
      | inverse | EI*rise  | q/(b - a)*(x - a)^5/120*S(a, x) - q*(x - b)^4/24*S(b, x) - q/(b - a)*(x - b)^5/120*S(b, x) |
    When the laplace method works it
    Then the published formulas hold:
      | where     | quantity          | printed                                                           |
      | beta      | inverseBeta(x, 0) | q/(b - a)*(x - a)*S(a, x) - q*S(b, x) - q/(b - a)*(x - b)*S(b, x) |
      | transform | Lbeta(s)          | q/(b - a)*exp(-a*s)/s^2 - q*exp(-b*s)/s - q/(b - a)*exp(-b*s)/s^2 |
    And these hold:
      | quantity          | equals                                         |
      | Lbeta(s)          | integral(q*(t - a)/(b - a)*exp(-s*t), t, a, b) |
      | inverseBeta(x, 4) | EI*rise                                        |

  @item:koerner/appendix-b-triangle-falling
  Scenario: Appendix B, a falling triangle
    Given a linear load upward from q at a to 0 at b
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where   | quantity | printed                                                                                    |
      | inverse | EI*rise  | q*(x - a)^4/24*S(a, x) - q/(b - a)*(x - a)^5/120*S(a, x) + q/(b - a)*(x - b)^5/120*S(b, x) |
    When the laplace method works it
    Then the published formulas hold:
      | where     | quantity          | printed                                                           |
      | beta      | inverseBeta(x, 0) | q*S(a, x) - q/(b - a)*(x - a)*S(a, x) + q/(b - a)*(x - b)*S(b, x) |
      | transform | Lbeta(s)          | ?                                                                 |
    And these hold:
      | quantity          | equals                                         |
      | Lbeta(s)          | integral(q*(b - t)/(b - a)*exp(-s*t), t, a, b) |
      | inverseBeta(x, 4) | EI*rise                                        |
