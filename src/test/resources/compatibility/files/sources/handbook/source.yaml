name: Handbook
citation: A handbook made up for this test
notation: M is the hogging moment at the wall.
accuracy:
  example:
    relative: 0.01
    reason: It stands for a book worked by slide rule.
