package org.beamcheck.report;

import java.util.Locale;

/** How an entry or a step ended. */
public enum Status {
  PASSED,
  /** Something was checked and found wrong. */
  FAILED,
  /** The check could not be made: an undefined step, a crash, a timeout. */
  BROKEN,
  /** Not checked, such as a beam that a solver declines. Never a pass. */
  SKIPPED;

  /** The word used in reports. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
