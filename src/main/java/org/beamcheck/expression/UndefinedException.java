package org.beamcheck.expression;

import org.beamcheck.input.BadInputException;

/** A well-formed expression that has no value here, such as a division by zero. */
public final class UndefinedException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public UndefinedException(String cause) {
    super(cause);
  }

  @Override
  public UndefinedException at(String place) {
    return new UndefinedException(place + ": " + getMessage());
  }
}
