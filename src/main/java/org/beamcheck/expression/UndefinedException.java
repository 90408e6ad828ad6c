package org.beamcheck.expression;

import org.beamcheck.input.BadInputException;

/** A well-formed expression that has no value here, such as a division by zero. */
public final class UndefinedException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private static final String POLE = "division by zero";

  public UndefinedException(String cause) {
    super(cause);
  }

  static UndefinedException divisionByZero() {
    return new UndefinedException(POLE);
  }

  /** A sound formula may have a pole at a point, where a bad root spoils a whole range. */
  public boolean isDivisionByZero() {
    return getMessage().endsWith(POLE);
  }

  @Override
  public UndefinedException at(String place) {
    return new UndefinedException(place + ": " + getMessage());
  }
}
