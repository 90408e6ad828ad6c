package org.beamcheck.beam;

import org.beamcheck.math.PublicApi;

/** A description that is not a beam, with the part at fault as data. */
@PublicApi
public final class InvalidBeamException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String part;
  private final int index;
  private final String reason;

  InvalidBeamException(String part, int index, String reason) {
    super(part + (index < 0 ? "" : "[" + index + "]") + ": " + reason);
    this.part = part;
    this.index = index;
    this.reason = reason;
  }

  /** The key in a beam file: length, sections, supports, hinges, foundations or loads. */
  public String part() {
    return part;
  }

  /** The entry of that list, from 0 in the order given; -1 for the part as a whole. */
  public int index() {
    return index;
  }

  public String reason() {
    return reason;
  }
}
