package org.beamcheck.conformance.trial;

/** What a reply looks like beside the reference. */
public enum Symptom {
  NONE(Verdict.PASSED),
  NO_ANSWER(Verdict.UNSUPPORTED),
  WRONG_VALUES(Verdict.FAILED),
  NOT_FINITE(Verdict.FAILED),
  SOLVES_MECHANISM(Verdict.FAILED),
  REFUSES_SOUND_BEAM(Verdict.FAILED),
  REPORTS_ERROR(Verdict.ERROR),
  MISBEHAVES(Verdict.ERROR);

  private final Verdict verdict;

  Symptom(Verdict verdict) {
    this.verdict = verdict;
  }

  Verdict verdict() {
    return verdict;
  }
}
