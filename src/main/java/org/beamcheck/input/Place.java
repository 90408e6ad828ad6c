package org.beamcheck.input;

/**
 * Where a value stands in a file.
 *
 * @param line from 1; 0 if the file has no lines to speak of
 * @param key the nearest key above the value; empty if there is none
 */
public record Place(String file, int line, String key) {
  @Override
  public String toString() {
    return file
        + (line > 0 ? ":" + line : "")
        + (key.isEmpty() ? "" : ": " + BadInputException.brief(key));
  }
}
