package org.beamcheck.report.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * New files, written in full beside their places before any old one is touched. A full disk or an
 * interruption therefore leaves the previous report as it was.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".beamcheck-staging-";
  private static final Pattern NAME =
      Pattern.compile(Pattern.quote(PREFIX) + "([0-9]{1,18})-[0-9]+");

  private final Path folder;
  private final Path stage;
  private final Set<String> names = new LinkedHashSet<>();
  private final Thread onInterrupt = new Thread(this::discard);
  private final boolean hooked;
  private boolean discarded;

  Staging(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder);
    sweep();
    stage = Files.createTempDirectory(folder, PREFIX + ProcessHandle.current().pid() + "-");
    hooked = unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(onInterrupt));
  }

  /** Where a file is to be written. Files go into place in the order in which they are named. */
  synchronized Path place(String name) throws IOException {
    requireOpen();
    names.add(name);
    Path file = stage.resolve(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return file;
  }

  void write(String name, String text) throws IOException {
    Files.write(place(name), text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Removes old files that have no successor, and moves the new in. An interruption waits for it.
   */
  synchronized void commit(List<String> old) throws IOException {
    requireOpen();
    for (String name : names) {
      // Some file systems report a full disk only when the data is forced out.
      try (FileChannel file = FileChannel.open(stage.resolve(name), StandardOpenOption.WRITE)) {
        file.force(false);
      }
      Files.createDirectories(Objects.requireNonNull(folder.resolve(name).getParent()));
    }
    for (String name : old) {
      if (!names.contains(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    for (String name : names) {
      Files.move(stage.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() {
    discard();
    if (hooked) {
      unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(onInterrupt));
    }
  }

  private void requireOpen() throws IOException {
    if (discarded) {
      throw new IOException("interrupted; the previous report is kept");
    }
  }

  private synchronized void discard() {
    discarded = true;
    remove(stage);
  }

  /** Removes what a killed process left. */
  private void sweep() throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, PREFIX + "*")) {
      for (Path old : found) {
        Matcher name = NAME.matcher(String.valueOf(old.getFileName()));
        if (name.matches()
            && Files.isDirectory(old, LinkOption.NOFOLLOW_LINKS)
            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          remove(old);
        }
      }
    }
  }

  private static void remove(Path tree) {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException | UncheckedIOException failure) {
      // Whatever remains is harmless, and the next run sweeps it up.
    }
  }

  private static boolean unlessShuttingDown(Runnable action) {
    try {
      action.run();
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
