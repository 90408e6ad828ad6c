package org.beamcheck.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamcheck.input.BadInputException;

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

  /**
   * This shard's share of a whole run.
   *
   * @param plural what the items are, for the error if the share is empty
   */
  public <T> List<T> shareOf(List<T> whole, String plural) {
    List<T> share =
        IntStream.range(0, whole.size()).filter(this::takes).mapToObj(whole::get).toList();
    if (share.isEmpty()) {
      throw new BadInputException(
          "--shard", "this part is empty: there are only " + whole.size() + " " + plural);
    }
    return share;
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
