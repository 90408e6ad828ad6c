package org.beamcheck.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists and samples of what users are promised. A line once pinned is never taken out. */
final class Pinned {
  static final Path FOLDER = Path.of("src/test/resources/compatibility");

  private Pinned() {}

  /** A sample of a file that users keep. It stays as it is when its format moves on. */
  static Path file(String name) {
    return FOLDER.resolve("files").resolve(name);
  }

  /** Fails on a pinned line that has gone, and on a line that is not pinned yet. */
  static void assertListed(String list, Stream<String> offered) throws IOException {
    Path file = FOLDER.resolve(list);
    Set<String> pinned = new TreeSet<>(Files.readAllLines(file));
    Set<String> current = offered.collect(Collectors.toCollection(TreeSet::new));
    assertThat(current).isNotEmpty();
    assertNoneBut(current, pinned, "Users were promised these in " + file + ", and they are gone:");
    assertNoneBut(pinned, current, "These are new. To promise them, add them to " + file + ":");
  }

  private static void assertNoneBut(Set<String> allowed, Set<String> lines, String otherwise) {
    List<String> others = lines.stream().filter(line -> !allowed.contains(line)).toList();
    assertThat(others).withFailMessage("%s%n%s%n", otherwise, String.join("\n", others)).isEmpty();
  }
}
