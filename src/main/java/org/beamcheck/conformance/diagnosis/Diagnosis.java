package org.beamcheck.conformance.diagnosis;

import org.beamcheck.conformance.trial.Trial;

/**
 * A fault in words, with the smallest beam found to show it.
 *
 * @param traced the same beam at enough stations to draw, if the solver gave them
 * @param shrunk false where the beam is the case's own, since no other could be tried
 */
public record Diagnosis(String words, Trial smallest, Trial traced, boolean shrunk) {
  public static Diagnosis unshrunk(String words, Trial failure) {
    return new Diagnosis(words, failure, failure, false);
  }

  /** What reports call the beam. */
  public String caption() {
    return shrunk ? "Smallest beam" : "First beam, not shrunk";
  }
}
