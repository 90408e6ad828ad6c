package org.beamcheck.cli;

/** The exit statuses of every command. */
final class ExitStatus {
  static final int HELD = 0;
  static final int FOUND_WRONG = 1;
  static final int BAD_INPUT = 2;

  private ExitStatus() {}

  static int of(boolean passed) {
    return passed ? HELD : FOUND_WRONG;
  }
}
