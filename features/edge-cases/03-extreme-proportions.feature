@edge-cases
Feature: Extreme proportions
  Sound beams whose equations are badly conditioned.

  Scenario: An overhang of 1e-5 of the span
    Given a beam 1.00001 long with EI = 3
    And a pin at 0
    And a roller at 1
    And a force of 7 downward at 1.00001
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity            | equals                     |
      | reaction(0)         | -7*1e-5                    |
      | deflection(1.00001) | -7*1e-5^2*(1 + 1e-5)/(3*3) |

  Scenario: Two supports 1e-5 apart carry a long overhang
    Given a beam 1.00001 long with EI = 3
    And a pin at 0
    And a roller at 1e-5
    And a force of 7 downward at 1.00001
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity            | equals              |
      | reaction(0)         | -7/1e-5             |
      | deflection(1.00001) | -7*(1 + 1e-5)/(3*3) |

  Scenario: Two opposite forces 1e-6 apart
    Given a beam 2 long with EI = 3
    And a pin at 0
    And a roller at 2
    And a force of 1000 upward at 1
    And a force of 1000 downward at 1.000001
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity    | equals      |
      | reaction(2) | 1000*1e-6/2 |

  Scenario: A soft section 1e-5 long at the wall
    Given a beam 1 long
    And a section from 0 to 1e-5 with EI = 1e-4
    And a section from 1e-5 to 1 with EI = 5
    And a fixed support at 0
    And a couple of 2 anticlockwise at 1
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity | equals                       |
      | slope(1) | 2*1e-5/1e-4 + 2*(1 - 1e-5)/5 |

  Scenario Outline: A cantilever propped by a spring of <k>
    Given a beam 6 long with EI = 900
    And a fixed support at 0
    And a spring of <k> at 6
    And a uniform load of 4 downward from 0 to 6
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity    | equals                                |
      | reaction(6) | 4*6^4/(8*900) / (6^3/(3*900) + 1/<k>) |

    Examples:
      | k    |
      | 1e16 |
      | 1e-9 |

  Scenario Outline: A simple span at the scale of <name>
    Given a beam <L> long with EI = <EI>
    And a pin at 0
    And a roller at <L>
    And a uniform load of <w> downward from 0 to <L>
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity              | equals                  |
      | minDeflection(0, <L>) | -5*<w>*<L>^4/(384*<EI>) |

    Examples:
      | name                    | L    | EI    | w    |
      | a micromachine          | 2e-5 | 3e-15 | 7e-4 |
      | a bridge in millimetres | 2e5  | 3e18  | 700  |

  Scenario: A taper of 1,000 to 1
    Given a beam 5 long
    And a section from 0 to 5 with EI tapering from 2000 to 2
    And a fixed support at 0
    And a couple of 3 anticlockwise at 5
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity | equals                  |
      | slope(5) | 3*5*ln(1000)/(2000 - 2) |

  Scenario: A sine load of 40 half waves
    Given a beam 3 long with EI = 2
    And a pin at 0
    And a roller at 3
    And a sine load of 5 upward with 40 half waves
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity            | equals            |
      | maxDeflection(0, 3) | 5*(3/(40*pi))^4/2 |

  Scenario: A force on a foundation with beta L = 160
    With beta = 2 the ends are too far away to matter, so the infinite beam's results apply.
    Given a beam 80 long with EI = 5
    And a foundation of 4*5*2^4 from 0 to 80
    And a force of 9 downward at 40
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity                | equals              |
      | deflection(40)          | -9*2/(2*320)        |
      | moment(40)              | 9/(4*2)             |
      | minMoment(0, 80)        | -9/(4*2)*exp(-pi/2) |
      | maxDeflectionAt(40, 80) | 40 + pi/2           |

  Scenario: A uniform load sinks a free beam on a foundation without bending it
    Given a beam 7 long with EI = 5
    And a foundation of 30 from 0 to 7
    And a uniform load of 6 downward from 0 to 7
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity      | equals |
      | deflection(2) | -6/30  |
      | moment(2)     | 0      |

  Scenario: Settlement turns a simple span without bending it
    Given a beam 7 long with EI = 5
    And a pin at 0
    And a roller at 7
    And the support at 7 moves 0.02 downward
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity    | equals  |
      | slope(2)    | -0.02/7 |
      | reaction(7) | 0       |

  Scenario: A clamp that sinks and turns
    Given a beam 7 long with EI = 5000
    And a fixed support at 0
    And a fixed support at 7
    And the support at 7 moves 0.02 downward
    And the support at 7 turns 0.003 anticlockwise
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals                              |
      | reactionMoment(0) | 6*5000*0.02/7^2 + 2*5000*0.003/7    |
      | reaction(0)       | 12*5000*0.02/7^3 + 6*5000*0.003/7^2 |
