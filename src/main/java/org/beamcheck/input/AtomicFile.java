package org.beamcheck.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Writes a file whole or not at all, so that an interruption leaves the previous one as it was. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "this is a folder, not a file");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must be written to, not replaced.
        Files.write(file, bytes);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes);
      }
    } catch (IOException failure) {
      throw BadInputException.of(file, failure);
    }
  }

  /** Whether writing to the target would replace something that exists, also through a link. */
  public static boolean wouldReplace(Path target, Path original) {
    try {
      return Files.exists(target) && Files.isSameFile(target, original);
    } catch (IOException failure) {
      throw BadInputException.of(target, failure);
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".beamcheck-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, bytes);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
