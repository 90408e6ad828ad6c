package org.beamcheck.method.flexibility.statics;

import org.beamcheck.beam.Section;
import org.beamcheck.math.Rational;

/**
 * A stretch of beam along which nothing starts or stops.
 *
 * @param force the point load at {@code from}
 * @param couple the applied couple at {@code from}
 * @param intensity the distributed load, in powers of x - {@code from}
 */
public record Strip(
    Rational from, Rational to, Section section, Amount force, Amount couple, Series intensity) {
  public Rational length() {
    return to.minus(from);
  }
}
