package org.beamcheck.method.cushioning;

import org.beamcheck.math.Estimate;

/** One method's account of an impact. Travel counts into the cushion, and time from contact. */
public interface Motion {
  /** The fundamental frequency, in radians per unit of time. */
  Estimate frequency();

  Estimate travel(double time);

  Estimate peakTravel();
}
