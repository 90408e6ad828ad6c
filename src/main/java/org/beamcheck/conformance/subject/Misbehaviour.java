package org.beamcheck.conformance.subject;

/** A way of not replying. */
public enum Misbehaviour {
  NO_START("The solver does not start and answer the greeting."),
  CRASH("The solver exits instead of replying."),
  TIMEOUT("The solver does not reply in time."),
  NOISE("The solver prints something that is not a reply."),
  WRONG_ID("The solver replies with the wrong id.");

  /** After so many in a row, a solver is given up on. */
  public static final int MOST_IN_A_ROW = 5;

  private final String sentence;

  Misbehaviour(String sentence) {
    this.sentence = sentence;
  }

  public String sentence() {
    return sentence;
  }
}
