@ruffner
Feature: Coefficient tables
  Ruffner tabulates a simple span at every twelfth of its length. Each table is kept as printed in
  reference-tables/ruffner/, beside a description of what its numbers mean, and goes through the same
  audit as a user's table. He computed them from sine series, so they are checked against those too.

  @item:ruffner/table-1
  Scenario: Table 1, deflection under a point load
    Then the coefficient table "ruffner/table-1" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-2
  Scenario: Table 2, slope under a point load
    Most values are a unit or more too large in the last place, all within the working accuracy.

    Then the coefficient table "ruffner/table-2" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-3
  Scenario: Table 3, moment under a point load
    Then the coefficient table "ruffner/table-3" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-4
  Scenario: Table 4, shear under a point load
    Under the load the table gives the shear on both sides, and both are checked.

    Then the coefficient table "ruffner/table-4" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-5
  Scenario: Table 5, a couple at the left end
    Then the coefficient table "ruffner/table-5" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-6
  Scenario: Table 6, a couple at the right end
    Then the coefficient table "ruffner/table-6" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-12
  Scenario: Table 12, a uniform load
    Then the coefficient table "ruffner/table-12" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-14
  Scenario: Table 14, load terms of the three-moment equation
    Then the coefficient table "ruffner/table-14" holds
    And the fourier method gives every cell the same verdict

  @item:ruffner/table-14
  Scenario: Table 14, the note on a uniform load
    Given a beam 1 long with EI = 1
    And a pin at 0
    And a roller at 1
    And a uniform load of 1 downward from 0 to 1
    When every applicable solver analyses it
    Then the solvers agree
    And the published values hold:
      | where              | quantity  | printed  | kind  |
      | Table 14, note, Aq | -slope(1) | -0.04167 | table |
      | Table 14, note, Bq | slope(0)  | -0.04167 | table |
