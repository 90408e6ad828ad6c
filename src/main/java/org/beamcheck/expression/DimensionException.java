package org.beamcheck.expression;

import org.beamcheck.input.BadInputException;

/** Units that clash within an expression, such as a length added to an area. */
public final class DimensionException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final String clash;

  DimensionException(String clash) {
    this(clash, clash);
  }

  private DimensionException(String message, String clash) {
    super(message);
    this.clash = clash;
  }

  /** The cause, without its place. */
  public String clash() {
    return clash;
  }

  @Override
  public DimensionException at(String place) {
    return new DimensionException(place + ": " + getMessage(), clash);
  }
}
