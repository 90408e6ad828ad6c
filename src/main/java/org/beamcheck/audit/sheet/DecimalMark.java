package org.beamcheck.audit.sheet;

/** What separates the whole part of a number from its decimals. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char symbol;
  private final char grouping;

  DecimalMark(char symbol, char grouping) {
    this.symbol = symbol;
    this.grouping = grouping;
  }

  char symbol() {
    return symbol;
  }

  /** The other mark, which may then separate thousands. */
  char grouping() {
    return grouping;
  }
}
