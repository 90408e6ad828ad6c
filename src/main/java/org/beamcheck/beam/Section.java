package org.beamcheck.beam;

import org.beamcheck.math.PublicApi;
import org.beamcheck.math.Rational;

/** A stretch of the beam whose flexural rigidity varies linearly from one end to the other. */
@PublicApi
public record Section(Rational from, Rational to, Rational startEi, Rational endEi) {
  public static Section uniform(Rational from, Rational to, Rational ei) {
    return new Section(from, to, ei, ei);
  }

  public boolean isTapered() {
    return !startEi.equals(endEi);
  }

  /** EI at x, measured from the left end of the beam. */
  public Rational eiAt(Rational x) {
    return isTapered()
        ? startEi.plus(endEi.minus(startEi).times(x.minus(from)).dividedBy(to.minus(from)))
        : startEi;
  }
}
