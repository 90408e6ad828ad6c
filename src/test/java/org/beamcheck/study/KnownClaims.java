package org.beamcheck.study;

import java.util.List;

/** Shows the claim phrases to tests in other packages. */
public final class KnownClaims {
  private KnownClaims() {}

  public static List<String> phrases() {
    return ClaimPhrases.all();
  }
}
