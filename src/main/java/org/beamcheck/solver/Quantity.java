package org.beamcheck.solver;

import java.util.Locale;
import org.beamcheck.math.PublicApi;

/** The four quantities that vary along a beam. */
@PublicApi
public enum Quantity {
  DEFLECTION,
  SLOPE,
  MOMENT,
  SHEAR;

  /** The word used in expressions, the protocol and reports. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
