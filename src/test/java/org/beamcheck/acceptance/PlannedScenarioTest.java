package org.beamcheck.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannedScenarioTest {
  @Test
  void proseMayBeginWithAWordThatStartsLikeAKeyword(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: Prose
              Scenario: A cantilever
                Whenever it is loaded, it bends.
                Andrews gives the same result.
                Given a beam 1 long with EI = 1
            """);
    assertThat(FeatureFiles.select(List.of(file), "").get(0).description())
        .isEqualTo("Whenever it is loaded, it bends. Andrews gives the same result.");
  }
}
