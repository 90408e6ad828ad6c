package org.beamcheck.solver;

import org.beamcheck.math.PublicApi;

/** A solver's refusal of a beam that can move without bending. */
@PublicApi
public final class MechanismException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MechanismException() {
    super("the beam is a mechanism: part of it can move without bending");
  }
}
