package org.beamcheck.beam;

import org.beamcheck.math.PublicApi;
import org.beamcheck.math.Rational;

/** A Winkler foundation under a stretch of the beam; k is force per length per deflection. */
@PublicApi
public record Foundation(Rational from, Rational to, Rational k) {}
