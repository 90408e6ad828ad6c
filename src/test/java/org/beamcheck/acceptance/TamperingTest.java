package org.beamcheck.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamcheck.input.Bundle;
import org.beamcheck.published.Sources;
import org.beamcheck.referee.Distorted;
import org.beamcheck.referee.Referee;
import org.beamcheck.solver.Quantity;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Green can be believed only if one small change to the bundled material turns it red. */
class TamperingTest {
  private static final String EXAMPLE_7 = "@item:ruffner/example-7";
  private static final String EXAMPLE_12_16 = "@item:hibbeler/example-12.16";

  @TempDir Path folder;

  private static RunResult run(List<Path> features, String tag, Referee referee, Sources sources) {
    RunSettings settings = new RunSettings(referee, sources, RunSettings.DEFAULT_SAMPLES, false);
    return new FeatureRunner(settings).run(FeatureFiles.select(features, tag), done -> {});
  }

  /** Copies a folder of the project, with one text replaced wherever it stands. */
  private Path copyOf(String original, String before, String after) throws IOException {
    for (Path file : Bundle.filesBelow(Path.of(original), "")) {
      Path copy = folder.resolve(file);
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, Files.readString(file).replace(before, after));
    }
    return folder.resolve(original);
  }

  @ParameterizedTest
  @CsvSource({"1.51, 0", "1.52, 1"})
  void onePrintedDigit(String printed, int failures) throws IOException {
    Path features = copyOf("features/hibbeler", "| 1.51 ", "| " + printed + " ");
    assertThat(
            run(List.of(features), EXAMPLE_12_16, Referee.standard(), Sources.bundled()).failures())
        .hasSize(failures);
  }

  @ParameterizedTest
  @CsvSource({"260.42, 0", "260.43, 1"})
  void oneRegisteredCorrection(String correction, int failures) throws IOException {
    Sources sources =
        Sources.bundled()
            .and(copyOf("reference-tables/ruffner", "\"260.42\"", '"' + correction + '"'));
    assertThat(run(List.of(), EXAMPLE_7, Referee.standard(), sources).failures()).hasSize(failures);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "-1, 1"})
  void oneSolversSign(String factor, int failures) {
    Referee referee = new Referee(List.of(Distorted.of("least-work", Quantity.SLOPE, factor)));
    assertThat(run(List.of(), EXAMPLE_7, referee, Sources.bundled()).failures())
        .hasSize(failures)
        .allMatch(failure -> failure.message().contains("distorted-least-work: slope"));
  }
}
