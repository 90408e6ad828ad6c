package org.beamcheck.conformance.diagnosis;

import org.beamcheck.conformance.trial.Trial;

/**
 * A fault in words, with the smallest beam found to show it.
 *
 * @param traced the same beam at enough stations to draw, if the solver gave them
 */
public record Diagnosis(String words, Trial smallest, Trial traced) {
  public Diagnosis(String words, Trial smallest) {
    this(words, smallest, smallest);
  }
}
