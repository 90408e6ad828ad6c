package org.beamcheck.referee;

/** Two families differ, so there is no reference answer. This is a fault in beamcheck itself. */
public final class DisagreementException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DisagreementException(String message) {
    super(message);
  }
}
