package org.beamcheck.solver;

import org.beamcheck.math.PublicApi;

/** The side of a point from which a quantity is read, since it may jump there. */
@PublicApi
public enum Side {
  LEFT,
  RIGHT
}
