package org.beamcheck.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index} of a run split {@code count} ways, counted from 1. */
public record Shard(int index, int count) {
  private static final Pattern FORM = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

  public Shard {
    if (index < 1 || index > count) {
      throw malformed(index + "/" + count);
    }
  }

  /**
   * Reads {@code I/N}.
   *
   * @throws IllegalArgumentException with a message for the user, if it is anything else
   */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw malformed(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Whether the item at this position of the whole run, counted from 0, falls in this shard. */
  public boolean takes(long position) {
    return position % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        "a shard is I/N with I from 1 to N, such as 2/4, not '" + text + "'");
  }
}
