@edge-cases
Feature: Mechanisms
  A beam that can move without bending is refused, whether or not its loads balance.

  Background:
    Given a beam 10 long with EI = 100
    And a force of 4 downward at 5

  Scenario: No support
    Then every solver refuses it as a mechanism

  Scenario: One pin, right under the load
    Given a pin at 5
    Then every solver refuses it as a mechanism

  Scenario: Two guided supports
    Given a guided support at 0
    And a guided support at 10
    Then every solver refuses it as a mechanism

  Scenario: A spring of no stiffness
    Given a pin at 0
    And a spring of 0 at 10
    Then every solver refuses it as a mechanism

  Scenario: A hinge in an unloaded overhang
    Given a fixed support at 0
    And a roller at 6
    And a hinge at 9.9999
    Then every solver refuses it as a mechanism

  Scenario: Enough supports, but all on one side of the hinge
    Given a pin at 0
    And a roller at 2
    And a roller at 4
    And a roller at 6
    And a hinge at 6
    Then every solver refuses it as a mechanism

  Scenario: Three hinges between two clamps
    Given a fixed support at 0
    And a hinge at 2
    And a hinge at 4
    And a hinge at 7
    And a fixed support at 10
    Then every solver refuses it as a mechanism

  Scenario: A foundation that stops at a hinge
    Given a foundation of 50 from 0 to 6
    And a hinge at 6
    Then every solver refuses it as a mechanism

  Scenario: Two hinges between two clamps are no mechanism
    Given a fixed support at 0
    And a hinge at 2
    And a hinge at 7
    And a fixed support at 10
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity     | equals |
      | reaction(10) | 4*3/5  |

  Scenario: One pin with a weak rotational spring is no mechanism
    Given a pin at 0
    And a rotational spring of 1e-6 at 0
    When every applicable solver analyses it
    Then the solvers agree
    And these hold:
      | quantity | equals    |
      | slope(0) | -4*5/1e-6 |
