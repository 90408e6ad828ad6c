package org.beamcheck.conformance.protocol;

import org.beamcheck.conformance.subject.Misbehaviour;

/** An adapter did not keep to the protocol. The message completes a sentence about the adapter. */
final class ProtocolException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Misbehaviour kind;

  ProtocolException(Misbehaviour kind, String message) {
    super(message);
    this.kind = kind;
  }

  Misbehaviour kind() {
    return kind;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
