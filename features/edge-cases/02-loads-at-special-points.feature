@edge-cases
Feature: Loads at ends, supports and hinges
  A load that stands, starts or stops exactly where something else happens is easily lost or counted
  twice. Expected values come from statics and the elementary cantilever.

  Scenario Outline: <load> at a free right end
    Given a beam 4 long with EI = 50
    And a fixed support at 0
    And <step>
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals   |
      | reaction(0)       | <force>  |
      | reactionMoment(0) | <moment> |
      | deflection(4)     | <tip>    |

    Examples:
      | load              | step                                                             | force    | moment   | tip                           |
      | A force           | a force of 3 downward at 4                                       | 3        | 3*4      | -3*4^3/(3*50)                 |
      | A couple          | a couple of 7 clockwise at 4                                     | 0        | 7        | -7*4^2/(2*50)                 |
      | A uniform load    | a uniform load of 2 downward from 0 to 4                         | 2*4      | 2*4^2/2  | -2*4^4/(8*50)                 |
      | A linear load     | a linear load downward from 0 at 0 to 6 at 4                     | 6*4/2    | 6*4^2/3  | -11*6*4^4/(120*50)            |
      | A polynomial load | a polynomial load downward from 0 to 4 with coefficients 0, 0, 3 | 4^3      | 3*4^4/4  | -13*3*4^6/(180*50)            |
      | A sine load       | a sine load of 5 downward with 1 half wave                       | 2*5*4/pi | 5*4^2/pi | -5*4^4*(pi^2 - 3)/(3*pi^3*50) |

  Scenario Outline: <load> at a free left end
    Given a beam 4 long with EI = 50
    And a fixed support at 4
    And <step>
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals   |
      | reaction(4)       | <force>  |
      | reactionMoment(4) | <moment> |
      | deflection(0)     | <tip>    |

    Examples:
      | load              | step                                                                | force    | moment    | tip                           |
      | A force           | a force of 3 downward at 0                                          | 3        | -3*4      | -3*4^3/(3*50)                 |
      | A couple          | a couple of 7 anticlockwise at 0                                    | 0        | -7        | -7*4^2/(2*50)                 |
      | A uniform load    | a uniform load of 2 downward from 0 to 4                            | 2*4      | -2*4^2/2  | -2*4^4/(8*50)                 |
      | A linear load     | a linear load downward from 6 at 0 to 0 at 4                        | 6*4/2    | -6*4^2/3  | -11*6*4^4/(120*50)            |
      | A polynomial load | a polynomial load downward from 0 to 4 with coefficients 48, -24, 3 | 4^3      | -3*4^4/4  | -13*3*4^6/(180*50)            |
      | A sine load       | a sine load of 5 downward with 1 half wave                          | 2*5*4/pi | -5*4^2/pi | -5*4^4*(pi^2 - 3)/(3*pi^3*50) |

  Scenario Outline: Every kind of load on <name> inside the beam
    Shear and moment jump there by exactly the loads and the reaction.
    Given a beam 10 long with EI = 300
    And a pin at 0
    And <support> at 4
    And a roller at 10
    And a force of 3 downward at 4
    And a couple of 7 clockwise at 4
    And a uniform load of 2 downward from 1 to 4
    And a linear load upward from 5 at 4 to 1 at 7
    And a polynomial load downward from 4 to 9 with coefficients 1, 0, 0.3
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity                  | equals                |
      | shear(4) - shearLeft(4)   | reaction(4) - 3       |
      | moment(4) - momentLeft(4) | 7 - reactionMoment(4) |
      | slope(4)                  | slopeLeft(4)          |
      | <restraint>               | <value>               |

    Examples:
      | name                | support                    | restraint         | value             |
      | a pin               | a pin                      | deflection(4)     | 0                 |
      | a roller            | a roller                   | reactionMoment(4) | 0                 |
      | a fixed support     | a fixed support            | slope(4)          | 0                 |
      | a guided support    | a guided support           | reaction(4)       | 0                 |
      | a spring            | a spring of 40             | reaction(4)       | -40*deflection(4) |
      | a rotational spring | a rotational spring of 900 | reactionMoment(4) | -900*slope(4)     |

  Scenario Outline: Every kind of load on <support> at each end
    Just inside the beam, shear and moment include what acts at the end itself.
    Given a beam 10 long with EI = 300
    And <support> at 0
    And a roller at 6
    And <support> at 10
    And a force of 3 downward at 0
    And a couple of 7 clockwise at 0
    And a force of 5 downward at 10
    And a couple of 2 clockwise at 10
    And a linear load downward from 5 at 0 to 1 at 3
    And a polynomial load downward from 7 to 10 with coefficients 1, 0, 0.3
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity   | equals                 |
      | shear(0)   | reaction(0) - 3        |
      | moment(0)  | 7 - reactionMoment(0)  |
      | shear(10)  | 5 - reaction(10)       |
      | moment(10) | reactionMoment(10) - 2 |

    Examples:
      | support                    |
      | a pin                      |
      | a roller                   |
      | a fixed support            |
      | a guided support           |
      | a spring of 40             |
      | a rotational spring of 900 |

  Scenario: A force on a rigid support bends nothing
    Given a beam 6 long with EI = 20
    And a pin at 0
    And a roller at 2
    And a fixed support at 6
    And a force of 9 downward at 2
    And a couple of 4 clockwise at 6
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity            | equals |
      | reaction(2)         | 9      |
      | reactionMoment(6)   | 4      |
      | minDeflection(0, 6) | 0      |
      | maxMoment(0, 6)     | 0      |

  Scenario Outline: <load> at a hinge
    The span beyond the hinge is simply supported, so statics gives the roller's reaction.
    Given a beam 9 long with EI = 70
    And a fixed support at 0
    And a hinge at 3
    And a roller at 9
    And <step>
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity      | equals   |
      | moment(3)     | 0        |
      | momentLeft(3) | 0        |
      | reaction(9)   | <roller> |

    Examples:
      | load                       | step                                                             | roller     |
      | A force                    | a force of 8 downward at 3                                       | 0          |
      | A couple just before       | a couple of 12 clockwise at 2.99999                              | 0          |
      | A couple just after        | a couple of 12 clockwise at 3.00001                              | 12/6       |
      | A uniform load ending      | a uniform load of 2 downward from 1 to 3                         | 0          |
      | A linear load starting     | a linear load downward from 0 at 3 to 5 at 9                     | 5*6/3      |
      | A polynomial load starting | a polynomial load downward from 3 to 9 with coefficients 0, 0, 1 | 6^3/4      |
      | A sine load with a node    | a sine load of 4 downward with 3 half waves                      | 4*6/(2*pi) |

  Scenario: A force on a hinge that stands on a roller
    Given a beam 9 long with EI = 70
    And a pin at 0
    And a roller at 3
    And a hinge at 3
    And a roller at 9
    And a force of 8 downward at 3
    And a uniform load of 2 downward from 0 to 9
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity     | equals         |
      | reaction(3)  | 8 + 2*9/2      |
      | slopeLeft(3) | 2*3^3/(24*70)  |
      | slope(3)     | -2*6^3/(24*70) |

  Scenario: A couple exactly on a hinge has no one meaning
    Given a beam 9 long with EI = 70
    And a fixed support at 0
    And a hinge at 3
    And a roller at 9
    And a couple of 12 clockwise at 3
    Then the description is rejected because "a couple exactly on a hinge"

  Scenario: Coincident loads add up
    Given a beam 8 long with EI = 90
    And a pin at 0
    And a roller at 8
    And a force of 5 downward at 4
    And a force of 2 downward at 4
    And a couple of 6 clockwise at 4
    And a couple of 6 anticlockwise at 4
    And a linear load downward from 0 at 0 to 3 at 8
    And a linear load downward from 3 at 0 to 0 at 8
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity      | equals                            |
      | reaction(0)   | 7/2 + 3*8/2                       |
      | moment(4)     | 7*8/4 + 3*8^2/8                   |
      | deflection(4) | -7*8^3/(48*90) - 5*3*8^4/(384*90) |

  Scenario: Loads that cancel leave the beam straight
    Given a beam 8 long with EI = 90
    And a fixed support at 0
    And a roller at 8
    And a force of 5 downward at 3
    And a force of 5 upward at 3
    And a uniform load of 2 downward from 1 to 7
    And a uniform load of 2 upward from 1 to 7
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity      | equals |
      | reaction(8)   | 0      |
      | deflection(3) | 0      |
