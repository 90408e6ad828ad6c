Feature: A made-up handbook

  @item:handbook/example-1
  Scenario: A simple span with a force in the middle
    Given a beam 4 m long with EI = 1000 kN*m^2
    And a pin at 0 m
    And a roller at 4 m
    And a force of 12 kN downward at 2 m
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where | quantity        | printed | unit | sense     |
      | R     | reaction(0 m)   | 6.00    | kN   | upward    |
      | y     | deflection(2 m) | 15.9    | mm   | downward  |
      | M     | moment(2 m)     | 21.0    | kN*m | sagging   |
      | slope | slope(0 m)      | ?       | rad  | clockwise |

  @item:handbook/section-2
  Scenario: A cantilever with a force at its tip
    Given the parameters:
      | symbol   | from | to |
      | L, P, EI | 2    | 9  |
    And a beam L long with EI = EI
    And a fixed support at 0
    And a force of P downward at L
    When every applicable solver analyses it
    Then the solvers agree
    And the published formulas hold:
      | where | symbol | quantity      | printed      | sense    |
      | eq. 1 | M      | moment(0)     | P*L          | hogging  |
      | eq. 2 |        | deflection(L) | M*L^2/(2*EI) | downward |
    And the published claims hold:
      | where | quantity | claim        | when  | vacuous           |
      | text  | M        | falls with L |       |                   |
      | aside | M        | is negative  | P < 0 | no load is upward |
