@edge-cases
Feature: Beams that have broken public solvers
  Each is of a kind reported against a published beam solver. The expected values are exact fractions
  that were worked out apart from beamcheck.

  Scenario: A couple inside a simple span
    The end reactions must balance it.
    Given a beam 5 long with EI = 1000
    And a pin at 0
    And a roller at 5
    And a couple of 10 anticlockwise at 2.5
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity            | equals |
      | reaction(0)         | 2      |
      | reactionMoment(0)   | 0      |
      | reaction(5)         | -2     |
      | reactionMoment(5)   | 0      |
      | deflection(0)       | 0      |
      | slope(0)            | -1/480 |
      | moment(0)           | 0      |
      | shear(0)            | 2      |
      | deflectionLeft(5/2) | 0      |
      | slopeLeft(5/2)      | 1/240  |
      | momentLeft(5/2)     | 5      |
      | shearLeft(5/2)      | 2      |
      | deflection(5/2)     | 0      |
      | slope(5/2)          | 1/240  |
      | moment(5/2)         | -5     |
      | shear(5/2)          | 2      |
      | deflection(5)       | 0      |
      | slope(5)            | -1/480 |
      | moment(5)           | 0      |
      | shear(5)            | 2      |

  Scenario: A load at the tip of an overhang with decimal lengths
    Rounding must not part the load from the end of the beam.
    Given a beam 4.8 long with EI = 2000
    And a pin at 0
    And a roller at 3.7
    And a force of 12 downward at 4.8
    And a uniform load of 3 downward from 0 to 4.8
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity              | equals           |
      | reaction(0)           | 276/185          |
      | reactionMoment(0)     | 0                |
      | reaction(3.7)         | 4608/185         |
      | reactionMoment(3.7)   | 0                |
      | deflection(0)         | 0                |
      | slope(0)              | 23421/16000000   |
      | moment(0)             | 0                |
      | shear(0)              | 276/185          |
      | deflection(12/5)      | 93483/29600000   |
      | slope(12/5)           | 92433/592000000  |
      | moment(12/5)          | -936/185         |
      | shear(12/5)           | -1056/185        |
      | deflectionLeft(37/10) | 0                |
      | slopeLeft(37/10)      | -19499/3200000   |
      | momentLeft(37/10)     | -3003/200        |
      | shearLeft(37/10)      | -711/74          |
      | deflection(37/10)     | 0                |
      | slope(37/10)          | -19499/3200000   |
      | moment(37/10)         | -3003/200        |
      | shear(37/10)          | 153/10           |
      | deflection(24/5)      | -96393/10000000  |
      | slope(24/5)           | -160899/16000000 |
      | moment(24/5)          | 0                |
      | shear(24/5)           | 12               |

  Scenario: A hinge in a simple span
    It must be refused, not solved.
    Given a beam 2 long with EI = 14240
    And a pin at 0
    And a roller at 2
    And a hinge at 1
    And a uniform load of 10 upward from 0 to 2
    Then every solver refuses it as a mechanism

  Scenario: A cantilever on a spring
    The spring's reaction opposes the deflection.
    Given a beam 6 long with EI = 900
    And a fixed support at 0
    And a spring of 50 at 6
    And a force of 10 upward at 6
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals |
      | reaction(0)       | -2     |
      | reactionMoment(0) | -12    |
      | reaction(6)       | -8     |
      | reactionMoment(6) | 0      |
      | deflection(0)     | 0      |
      | slope(0)          | 0      |
      | moment(0)         | 12     |
      | shear(0)          | -2     |
      | deflection(3)     | 1/20   |
      | slope(3)          | 3/100  |
      | moment(3)         | 6      |
      | shear(3)          | -2     |
      | deflection(6)     | 4/25   |
      | slope(6)          | 1/25   |
      | moment(6)         | 0      |
      | shear(6)          | -2     |

  Scenario: A cantilever on a row of soft springs
    Every reaction is small, and none is zero.
    Given a beam 160 long with EI = 2900000
    And a fixed support at 0
    And a spring of 10 at 40
    And a spring of 10 at 80
    And a spring of 10 at 120
    And a spring of 10 at 160
    And a force of 5 downward at 160
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity            | equals                       |
      | reaction(0)         | -205925287275/352090392337   |
      | reactionMoment(0)   | 16702458708000/352090392337  |
      | reaction(40)        | 53650011600/352090392337     |
      | reactionMoment(40)  | 0                            |
      | reaction(80)        | 242923766400/352090392337    |
      | reactionMoment(80)  | 0                            |
      | reaction(120)       | 594465049200/352090392337    |
      | reactionMoment(120) | 0                            |
      | reaction(160)       | 1075338421760/352090392337   |
      | reactionMoment(160) | 0                            |
      | deflection(0)       | 0                            |
      | slope(0)            | 0                            |
      | moment(0)           | -16702458708000/352090392337 |
      | shear(0)            | -205925287275/352090392337   |
      | deflectionLeft(40)  | -5365001160/352090392337     |
      | slopeLeft(40)       | -1435928583/1760451961685    |
      | momentLeft(40)      | -24939470199000/352090392337 |
      | shearLeft(40)       | -205925287275/352090392337   |
      | deflection(40)      | -5365001160/352090392337     |
      | slope(40)           | -1435928583/1760451961685    |
      | moment(40)          | -24939470199000/352090392337 |
      | shear(40)           | -152275275675/352090392337   |
      | deflectionLeft(80)  | -24292376640/352090392337    |
      | slopeLeft(80)       | -3365926908/1760451961685    |
      | momentLeft(80)      | -31030481226000/352090392337 |
      | shearLeft(80)       | -152275275675/352090392337   |
      | deflection(80)      | -24292376640/352090392337    |
      | slope(80)           | -3365926908/1760451961685    |
      | moment(80)          | -31030481226000/352090392337 |
      | shear(80)           | 90648490725/352090392337     |
      | deflectionLeft(120) | -59446504920/352090392337    |
      | slopeLeft(120)      | -1076185539/352090392337     |
      | momentLeft(120)     | -27404541597000/352090392337 |
      | shearLeft(120)      | 90648490725/352090392337     |
      | deflection(120)     | -59446504920/352090392337    |
      | slope(120)          | -1076185539/352090392337     |
      | moment(120)         | -27404541597000/352090392337 |
      | shear(120)          | 685113539925/352090392337    |
      | deflection(160)     | -107533842176/352090392337   |
      | slope(160)          | -6325911888/1760451961685    |
      | moment(160)         | 0                            |
      | shear(160)          | 685113539925/352090392337    |

  Scenario: A clamped beam with a central hinge
    The reactions must be symmetric.
    Given a beam 10 long with EI = 8000
    And a fixed support at 0
    And a fixed support at 10
    And a hinge at 5
    And a uniform load of 9 downward from 0 to 10
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity           | equals  |
      | reaction(0)        | 45      |
      | reactionMoment(0)  | 225/2   |
      | reaction(10)       | 45      |
      | reactionMoment(10) | -225/2  |
      | deflection(0)      | 0       |
      | slope(0)           | 0       |
      | moment(0)          | -225/2  |
      | shear(0)           | 45      |
      | deflectionLeft(5)  | -45/512 |
      | slopeLeft(5)       | -3/128  |
      | momentLeft(5)      | 0       |
      | shearLeft(5)       | 0       |
      | deflection(5)      | -45/512 |
      | slope(5)           | 3/128   |
      | moment(5)          | 0       |
      | shear(5)           | 0       |
      | deflection(10)     | 0       |
      | slope(10)          | 0       |
      | moment(10)         | -225/2  |
      | shear(10)          | -45     |

  Scenario: A section boundary inside a triangular load
    The load must be divided correctly there.
    Given a beam 6 long
    And a section from 0 to 2 with EI = 1000
    And a section from 2 to 6 with EI = 1000
    And a pin at 0
    And a roller at 6
    And a linear load downward from 0 at 0 to 9 at 6
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals     |
      | reaction(0)       | 9          |
      | reactionMoment(0) | 0          |
      | reaction(6)       | 18         |
      | reactionMoment(6) | 0          |
      | deflection(0)     | 0          |
      | slope(0)          | -189/5000  |
      | moment(0)         | 0          |
      | shear(0)          | 9          |
      | deflection(3)     | -243/3200  |
      | slope(3)          | -189/80000 |
      | moment(3)         | 81/4       |
      | shear(3)          | 9/4        |
      | deflection(6)     | 0          |
      | slope(6)          | 27/625     |
      | moment(6)         | 0          |
      | shear(6)          | -18        |

  Scenario: Shear under a couple
    It is finite, and the same on both sides.
    Given a beam 6 long with EI = 1000
    And a pin at 0
    And a roller at 6
    And a couple of 12 anticlockwise at 2
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals |
      | reaction(0)       | 2      |
      | reactionMoment(0) | 0      |
      | reaction(6)       | -2     |
      | reactionMoment(6) | 0      |
      | deflection(0)     | 0      |
      | slope(0)          | 1/250  |
      | moment(0)         | 0      |
      | shear(0)          | 2      |
      | deflectionLeft(2) | 4/375  |
      | slopeLeft(2)      | 1/125  |
      | momentLeft(2)     | 4      |
      | shearLeft(2)      | 2      |
      | deflection(2)     | 4/375  |
      | slope(2)          | 1/125  |
      | moment(2)         | -8     |
      | shear(2)          | 2      |
      | deflection(3)     | 3/200  |
      | slope(3)          | 1/1000 |
      | moment(3)         | -6     |
      | shear(3)          | 2      |
      | deflection(6)     | 0      |
      | slope(6)          | -1/125 |
      | moment(6)         | 0      |
      | shear(6)          | 2      |

  Scenario: Slope exactly at a support
    It must still be divided by EI.
    Given a beam 10 long with EI = 300000
    And a pin at 0
    And a roller at 10
    And a force of 100 downward at 5
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity           | equals |
      | reaction(0)        | 50     |
      | reactionMoment(0)  | 0      |
      | reaction(10)       | 50     |
      | reactionMoment(10) | 0      |
      | deflection(0)      | 0      |
      | slope(0)           | -1/480 |
      | moment(0)          | 0      |
      | shear(0)           | 50     |
      | deflectionLeft(5)  | -1/144 |
      | slopeLeft(5)       | 0      |
      | momentLeft(5)      | 250    |
      | shearLeft(5)       | 50     |
      | deflection(5)      | -1/144 |
      | slope(5)           | 0      |
      | moment(5)          | 250    |
      | shear(5)           | -50    |
      | deflection(10)     | 0      |
      | slope(10)          | 1/480  |
      | moment(10)         | 0      |
      | shear(10)          | -50    |

  Scenario: A span that begins with a hinge
    Its starting slope differs from the slope before the hinge.
    Given a beam 12 long with EI = 2000
    And a fixed support at 0
    And a fixed support at 12
    And a hinge at 4
    And a uniform load of 5 downward from 4 to 12
    And a force of 8 downward at 7
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity           | equals      |
      | reaction(0)        | 2395/144    |
      | reactionMoment(0)  | 2395/36     |
      | reaction(12)       | 4517/144    |
      | reactionMoment(12) | -1205/18    |
      | deflection(0)      | 0           |
      | slope(0)           | 0           |
      | moment(0)          | -2395/36    |
      | shear(0)           | 2395/144    |
      | deflectionLeft(4)  | -479/2700   |
      | slopeLeft(4)       | -479/7200   |
      | momentLeft(4)      | 0           |
      | shearLeft(4)       | 2395/144    |
      | deflection(4)      | -479/2700   |
      | slope(4)           | -1/360      |
      | moment(4)          | 0           |
      | shear(4)           | 2395/144    |
      | deflection(6)      | -833/4800   |
      | slope(6)           | 101/9600    |
      | moment(6)          | 1675/72     |
      | shear(6)           | 955/144     |
      | deflectionLeft(7)  | -2167/13824 |
      | slopeLeft(7)       | 539/23040   |
      | momentLeft(7)      | 1315/48     |
      | shearLeft(7)       | 235/144     |
      | deflection(7)      | -2167/13824 |
      | slope(7)           | 539/23040   |
      | moment(7)          | 1315/48     |
      | shear(7)           | -917/144    |
      | deflection(12)     | 0           |
      | slope(12)          | 0           |
      | moment(12)         | -1205/18    |
      | shear(12)          | -4517/144   |

  Scenario: A uniform load that ends at the tip of an overhang
    The end of the load is the end of the beam.
    Given a beam 7.5 long with EI = 1
    And a pin at 0
    And a roller at 6.2
    And a uniform load of 10 upward from 0 to 7.5
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity             | equals          |
      | reaction(0)          | -3675/124       |
      | reactionMoment(0)    | 0               |
      | reaction(6.2)        | -5625/124       |
      | reactionMoment(6.2)  | 0               |
      | deflection(0)        | 0               |
      | slope(0)             | 54343/600       |
      | moment(0)            | 0               |
      | shear(0)             | -3675/124       |
      | deflection(15/4)     | 25642631/158720 |
      | slope(15/4)          | -8905247/297600 |
      | moment(15/4)         | -10125/248      |
      | shear(15/4)          | 975/124         |
      | deflectionLeft(31/5) | 0               |
      | slopeLeft(31/5)      | -2046/25        |
      | momentLeft(31/5)     | 169/20          |
      | shearLeft(31/5)      | 4013/124        |
      | deflection(31/5)     | 0               |
      | slope(31/5)          | -2046/25        |
      | moment(31/5)         | 169/20          |
      | shear(31/5)          | -13             |
      | deflection(15/2)     | -32903/320      |
      | slope(15/2)          | -46907/600      |
      | moment(15/2)         | 0               |
      | shear(15/2)          | 0               |

  Scenario: A cantilever with a couple
    The couple's sign decides the moment at the wall.
    Given a beam 9 long with EI = 1
    And a fixed support at 0
    And a uniform load of 8 downward from 0 to 5
    And a couple of 50 anticlockwise at 5
    And a force of 12 downward at 9
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals    |
      | reaction(0)       | 52        |
      | reactionMoment(0) | 158       |
      | deflection(0)     | 0         |
      | slope(0)          | 0         |
      | moment(0)         | -158      |
      | shear(0)          | 52        |
      | deflection(9/2)   | -15147/16 |
      | slope(9/2)        | -306      |
      | moment(9/2)       | -5        |
      | shear(9/2)        | 16        |
      | deflectionLeft(5) | -1100     |
      | slopeLeft(5)      | -920/3    |
      | momentLeft(5)     | 2         |
      | shearLeft(5)      | 12        |
      | deflection(5)     | -1100     |
      | slope(5)          | -920/3    |
      | moment(5)         | -48       |
      | shear(5)          | 12        |
      | deflection(9)     | -7748/3   |
      | slope(9)          | -1208/3   |
      | moment(9)         | 0         |
      | shear(9)          | 12        |

  Scenario: A parabolic load that ends inside the beam
    Nothing of it may act beyond its end.
    Given a beam 3 long with EI = 1
    And a fixed support at 0
    And a polynomial load upward from 0 to 1 with coefficients 0, 0, 1
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals |
      | reaction(0)       | -1/3   |
      | reactionMoment(0) | -1/4   |
      | deflection(0)     | 0      |
      | slope(0)          | 0      |
      | moment(0)         | 1/4    |
      | shear(0)          | -1/3   |
      | deflection(3/2)   | 11/90  |
      | slope(3/2)        | 1/10   |
      | moment(3/2)       | 0      |
      | shear(3/2)        | 0      |
      | deflection(3)     | 49/180 |
      | slope(3)          | 1/10   |
      | moment(3)         | 0      |
      | shear(3)          | 0      |

  Scenario: A force exactly at a free left end
    It must not be lost.
    Given a beam 4 long with EI = 1000
    And a fixed support at 4
    And a force of 10 downward at 0
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals |
      | reaction(4)       | 10     |
      | reactionMoment(4) | -40    |
      | deflection(0)     | -16/75 |
      | slope(0)          | 2/25   |
      | moment(0)         | 0      |
      | shear(0)          | -10    |
      | deflection(2)     | -1/15  |
      | slope(2)          | 3/50   |
      | moment(2)         | -20    |
      | shear(2)          | -10    |
      | deflection(4)     | 0      |
      | slope(4)          | 0      |
      | moment(4)         | -40    |
      | shear(4)          | -10    |

  Scenario: A length with five decimals
    The last station must stay on the beam.
    Given a beam 10.66667 long with EI = 1000
    And a pin at 0
    And a roller at 10.66667
    And a uniform load of 2 downward from 3.33333 to 10.66667
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity                   | equals                                                |
      | reaction(0)                | 19206384127/3809525000                                |
      | reactionMoment(0)          | 0                                                     |
      | reaction(10.66667)         | 1466668/152381                                        |
      | reactionMoment(10.66667)   | 0                                                     |
      | deflection(0)              | 0                                                     |
      | slope(0)                   | -16688218031765449735097/228571500000000000000000     |
      | moment(0)                  | 0                                                     |
      | shear(0)                   | 19206384127/3809525000                                |
      | deflection(1066667/200000) | -5054429534819431110854321/19200000000000000000000000 |
      | slope(1066667/200000)      | -4844205714277742511699/1219048000000000000000000     |
      | moment(1066667/200000)     | 915556711111/40000000000                              |
      | shear(1066667/200000)      | 15872984127/15238100000                               |
      | deflection(1066667/100000) | 0                                                     |
      | slope(1066667/100000)      | 941112822223/11428575000000                           |
      | moment(1066667/100000)     | 0                                                     |
      | shear(1066667/100000)      | -1466668/152381                                       |

  Scenario: A trapezoidal load on part of the span
    Neither end of it is at a support.
    Given a beam 8 long with EI = 1000
    And a pin at 0
    And a roller at 8
    And a linear load downward from 3 at 2 to 7 at 6
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity          | equals    |
      | reaction(0)       | 28/3      |
      | reactionMoment(0) | 0         |
      | reaction(8)       | 32/3      |
      | reactionMoment(8) | 0         |
      | deflection(0)     | 0         |
      | slope(0)          | -404/5625 |
      | moment(0)         | 0         |
      | shear(0)          | 28/3      |
      | deflection(4)     | -19/100   |
      | slope(4)          | -41/22500 |
      | moment(4)         | 30        |
      | shear(4)          | 4/3       |
      | deflection(8)     | 0         |
      | slope(8)          | 421/5625  |
      | moment(8)         | 0         |
      | shear(8)          | -32/3     |
