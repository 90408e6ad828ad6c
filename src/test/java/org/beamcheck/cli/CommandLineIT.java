package org.beamcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamcheck.input.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a JVM of its own: a small heap, another locale, or another place for the jar. */
class CommandLineIT {
  private static final Path JAR = Path.of("target/beamcheck.jar").toAbsolutePath();
  private static final String FOREIGN =
      "-Duser.language=tr -Duser.country=TR -Duser.language.format=ar -Duser.country.format=EG"
          + " -Dfile.encoding=ISO-8859-1 -XX:ActiveProcessorCount=1";

  @TempDir Path folder;

  @Test
  void tenThousandSpansAreSolvedByThreeFamiliesInHalfAGigabyte() throws Exception {
    write(
        "spans.yaml",
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(i -> "  - {at: " + 6 * i + ", type: pin}\n")
            .collect(
                Collectors.joining(
                    "",
                    "length: 60000\nEI: 20000\nsupports:\n",
                    "loads: [{type: distributed, from: 0, to: 60000, value: -5}]")));
    Call call = java(JAR, "-Xmx512m", "solve", "spans.yaml", "--json", "--svg", "spans.svg");
    assertThat(call.status()).as(call.err()).isZero();
    List<String> families = new ArrayList<>();
    for (JsonNode solver : call.json().get("solvers")) {
      if (!solver.has("declined")) {
        families.add(solver.get("family").asText());
        // Far from the ends, each support carries one span's load.
        assertThat(solver.at("/reactions/5000/force").asDouble()).isCloseTo(30, within(1e-9));
      }
    }
    assertThat(families).contains("differential", "flexibility", "displacement");
  }

  @Test
  void aFullFileOfEmptyValuesIsRefusedInASmallHeap() throws Exception {
    String item = "{\"a\":{\"b\":{}}},";
    write("full.json", "[" + item.repeat(Limits.FILE_BYTES / item.length() - 1) + "1]");
    Call call = java(JAR, "-Xmx256m", "solve", "full.json");
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(call.err().strip())
        .isEqualTo("beamcheck: full.json:1: too many values: the limit is 1000000");
  }

  @Test
  void localeEncodingCoresAndTheJarsPathChangeNothing() throws Exception {
    Path moved = Files.createDirectory(folder.resolve("my tools")).resolve("beam check.jar");
    Files.copy(JAR, moved);
    Path beam =
        write(
            "my beam.yaml",
            """
            length: 3.5 m
            EI: 1200.5 kN·m²
            supports: [{at: 0, type: FIXED}, {at: 3.5 m, type: PIN}]
            loads: [{type: SINE, amplitude: −2 kN/m, halfWaves: 1}]
            """);
    Call here = Call.of("solve", beam, "--working", "--svg", folder.resolve("here.svg"));
    assertThat(here.status()).isZero();
    assertThat(java(moved, FOREIGN, "solve", "my beam.yaml", "--working", "--svg", "there.svg"))
        .isEqualTo(here);
    assertThat(folder.resolve("there.svg")).hasSameBinaryContentAs(folder.resolve("here.svg"));

    String[] run = {"run", "--tags", "@drang", "--json", "--out", folder + "/my report"};
    String summary = Call.of((Object[]) run).out();
    assertThat(summary).contains("\"passed\": true");
    assertThat(java(moved, FOREIGN, run).out()).isEqualTo(summary);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_8);
  }

  private Call java(Path jar, String options, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options.split(" ", -1)));
    command.addAll(List.of("-jar", jar.toString()));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    process.environment().put("LC_ALL", "C");
    process.environment().remove("JAVA_TOOL_OPTIONS");
    return new Call(process.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
