package org.beamcheck.conformance.protocol;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads lines of UTF-8 without ever holding more than a given number of bytes. */
final class LineReader {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final InputStream in;
  private final byte[] buffer = new byte[16384];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int start;
  private int end;

  /** How a line ended. */
  enum Ending {
    LINE_FEED,
    END_OF_INPUT,
    /** It is too long. The rest of it is still unread. */
    LIMIT
  }

  record Line(String text, Ending ending) {}

  LineReader(InputStream in) {
    this.in = in;
  }

  /** The next line that is not blank, or a blank one at the end of the input. */
  Line next(int limit) throws IOException {
    while (true) {
      line.reset();
      Ending ending = fill(limit);
      String text = pending();
      if (ending != Ending.LINE_FEED || !text.isBlank()) {
        return new Line(text, ending);
      }
    }
  }

  /** Passes over the rest of a line that was too long. */
  void skipRest() throws IOException {
    do {
      line.reset();
    } while (fill(buffer.length) == Ending.LIMIT);
  }

  /** What has come of the current line so far. Another thread may ask. */
  String pending() {
    String text = line.toString(StandardCharsets.UTF_8);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private Ending fill(int limit) throws IOException {
    while (true) {
      if (start == end) {
        start = 0;
        end = Math.max(0, in.read(buffer));
        if (end == 0) {
          return Ending.END_OF_INPUT;
        }
      }
      int stop = start;
      while (stop < end && buffer[stop] != '\n') {
        stop++;
      }
      if (line.size() + stop - start > limit) {
        return Ending.LIMIT;
      }
      line.write(buffer, start, stop - start);
      start = Math.min(stop + 1, end);
      if (stop < end) {
        return Ending.LINE_FEED;
      }
    }
  }
}
