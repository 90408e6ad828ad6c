package org.beamcheck.conformance.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.beamcheck.conformance.subject.Wording;

/** Drains an adapter's standard error, so that it never blocks, and keeps only the end. */
final class LogTail {
  private static final int KEPT_BYTES = 2000;
  private static final int KEPT_LINES = 15;
  private static final int LAST_WORDS_MILLIS = 500;

  private final Thread drain;
  private volatile byte[] tail = new byte[0];

  LogTail(InputStream in) {
    drain = new Thread(() -> drain(in), "adapter log");
    drain.setDaemon(true);
    drain.start();
  }

  /** The last lines of an adapter that has ended. */
  String text() {
    try {
      drain.join(LAST_WORDS_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<String> lines =
        Wording.printable(new String(tail, StandardCharsets.UTF_8)).strip().lines().toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - KEPT_LINES), lines.size()));
  }

  private void drain(InputStream in) {
    byte[] window = new byte[KEPT_BYTES + 65536];
    int kept = 0;
    try (in) {
      for (int read; (read = in.read(window, kept, window.length - kept)) > 0; ) {
        int filled = kept + read;
        kept = Math.min(filled, KEPT_BYTES);
        System.arraycopy(window, filled - kept, window, 0, kept);
        tail = Arrays.copyOf(window, kept);
      }
    } catch (IOException closedWithTheProcess) {
      return;
    }
  }
}
