package org.beamcheck.method.displacement.stiffness;

/** Says that an analysis must be repeated at a higher precision. */
final class TooFewDigitsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooFewDigitsException(String cause) {
    super(cause, null, false, false);
  }
}
