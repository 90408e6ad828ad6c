package org.beamcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.beamcheck.input.Bundle;
import org.beamcheck.input.TextFiles;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern CODE_SPAN = Pattern.compile("`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyRelativeLinkAndAnchorResolves() {
    List<String> links = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    List<Path> pages = new ArrayList<>(Bundle.filesBelow(Path.of("docs"), ".md"));
    pages.add(Path.of("README.md"));
    for (Path page : pages) {
      for (String link : found(LINK, CODE_SPAN.matcher(prose(page)).replaceAll(""))) {
        links.add(link);
        if (!link.matches("[a-z]+:.*") && !resolves(page, link)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(links).anyMatch(link -> link.contains(".md#"));
    assertThat(broken).isEmpty();
  }

  private static boolean resolves(Path page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || found(HEADING, prose(target)).stream()
                .map(DocsTest::anchor)
                .anyMatch(parts[1]::equals));
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static String prose(Path page) {
    return CODE_BLOCK.matcher(TextFiles.read(page)).replaceAll("");
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
