package org.beamcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes text as people save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
public final class TextFiles {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 200;

  private TextFiles() {}

  /** The file's text, with no byte-order mark and with {@code \n} for every kind of line end. */
  public static String read(Path file) {
    return read(file, Limits.FILE_BYTES);
  }

  /** The same, for a kind of file with a lower limit, in whole megabytes. */
  public static String read(Path file, int mostBytes) {
    return decode(bytes(file, mostBytes), file.toString());
  }

  /** The file's bytes, refused if there are too many. */
  public static byte[] bytes(Path file) {
    return bytes(file, Limits.FILE_BYTES);
  }

  private static byte[] bytes(Path file, int mostBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(mostBytes + 1);
      if (bytes.length > mostBytes) {
        throw new BadInputException(
            file.toString(), "the file is too large: the limit is " + (mostBytes >> 20) + " MB");
      }
      return bytes;
    } catch (IOException failure) {
      throw BadInputException.of(file, failure);
    }
  }

  public static String decode(byte[] bytes, String name) {
    String text = characters(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name, "this is not a text file");
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    // Old DOS tools end a file with Ctrl-Z.
    int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    if (isUtf16(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (isUtf16(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean valid =
        text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return valid ? text : new String(bytes, WINDOWS);
  }

  /** By its mark, or else by the zero high bytes of mostly Latin text. */
  private static boolean isUtf16(byte[] bytes, int high) {
    if (bytes.length < 2) {
      return false;
    }
    if (bytes[high] == (byte) 0xFE && bytes[1 - high] == (byte) 0xFF) {
      return true;
    }
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    long zeros = IntStream.range(0, pairs).filter(pair -> bytes[2 * pair + high] == 0).count();
    return zeros * 2 > pairs;
  }
}
