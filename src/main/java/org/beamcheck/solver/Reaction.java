package org.beamcheck.solver;

import org.beamcheck.math.PublicApi;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;

/** What a support exerts on the beam: an upward force and an anticlockwise moment. */
@PublicApi
public record Reaction(Rational at, Real force, Real moment) {}
