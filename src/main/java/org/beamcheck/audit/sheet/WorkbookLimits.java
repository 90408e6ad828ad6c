package org.beamcheck.audit.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.beamcheck.input.BadInputException;
import org.beamcheck.input.Limits;

/** Measures what a workbook unpacks to, before a parser holds any of it in memory. */
final class WorkbookLimits {
  private static final byte[] ROW_END = "row>".getBytes(StandardCharsets.US_ASCII);

  private WorkbookLimits() {}

  /** Counts the bytes that really come out, since the sizes that an archive declares can lie. */
  static void check(String name, byte[] bytes) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean streamed = entry.getName().contains("worksheets/");
        boolean parsed =
            streamed || !entry.getName().matches(".*/(media|embeddings)/.*|.*calcChain.*");
        long held = 0;
        int matched = 0;
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            total += count;
            held += count;
            for (int i = 0; streamed && i < count; i++) {
              matched = buffer[i] == ROW_END[matched] ? matched + 1 : 0;
              if (matched == ROW_END.length) {
                matched = 0;
                held = 0;
              }
            }
            require(total, Limits.WORKBOOK_BYTES, name, "the workbook");
            require(
                parsed ? held : 0,
                Limits.WORKBOOK_PART_BYTES,
                name,
                (streamed ? "a row of " : "") + Cells.brief(entry.getName()));
          }
        }
      }
    }
  }

  private static void require(long size, int limit, String name, String what) {
    if (size > limit) {
      throw new BadInputException(
          name
              + ": "
              + what
              + " unpacks to more than the limit of "
              + (limit >> 20)
              + " MB; save the table as CSV");
    }
  }
}
