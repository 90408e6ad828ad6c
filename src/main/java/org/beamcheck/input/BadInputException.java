package org.beamcheck.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Input that cannot be used. The message names the file, the place and the cause. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_LENGTH = 80;

  public BadInputException(String message) {
    super(message, null, false, false);
  }

  public BadInputException(String place, String cause) {
    this(place + ": " + cause);
  }

  /** A failure to read or write, in plain words. */
  public static BadInputException of(Object file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof java.nio.file.FileSystemException known) {
      cause = Objects.requireNonNullElse(known.getReason(), "something else is in its way");
    } else {
      cause = Objects.requireNonNullElse(failure.getMessage(), "it cannot be read or written");
    }
    return new BadInputException(file.toString(), cause);
  }

  /** Users' text in quotes, cut short and without control characters, fit for a terminal. */
  public static String quote(String text) {
    return "'" + brief(text) + "'";
  }

  static String brief(String text) {
    return printable(
        text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text);
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  /** The same fault, with the wider place that the caller knows put in front. */
  public BadInputException at(String place) {
    return new BadInputException(place, getMessage());
  }

  @Override
  public final String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
