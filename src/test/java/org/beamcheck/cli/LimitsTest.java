package org.beamcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamcheck.input.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past a limit is refused with its file, place and cause; input within them is answered. */
class LimitsTest {
  private static final String CANTILEVER = "length: 10\nEI: 1\nsupports: [{at: 0, type: fixed}]\n";
  private static final String BRACKETS = "(".repeat(50_000) + "1" + ")".repeat(50_000);

  @TempDir Path folder;

  static Stream<Arguments> values() {
    return Stream.of(
        arguments("the exponent is too large", "1e999999999"),
        arguments("the result is too long", "9^9^9^9"),
        arguments("too many characters in an expression", "(".repeat(20_000) + "1"),
        arguments("too many levels of nesting", "(".repeat(101) + "1" + ")".repeat(101)),
        arguments("too many digits in a number", "1".repeat(Limits.DIGITS + 1)),
        arguments("too many terms in a sum", "sum(n, n, 1, 10^9)"),
        arguments("division by zero", "1/0"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("values")
  void aBadValueIsRefusedByEveryCommand(String cause, String value) throws IOException {
    refused("beam.yaml:4: value", cause, solve(CANTILEVER + force("5", value)));
    refused(
        "formula.yaml:",
        cause,
        report(
            "audit",
            "formula.yaml",
            """
            beam: {length: L, EI: '%s', supports: [{at: 0, type: fixed}]}
            parameters: {L: [1, 9]}
            formulas: [{quantity: reaction(0), printed: '0'}]
            """
                .formatted(value)));
    refused(
        "a.feature:5: row 1",
        cause,
        run(" Then these hold:\n | quantity | equals |\n | " + value + " | 1 |\n"));
  }

  static Stream<Arguments> beamFiles() {
    return Stream.of(
        arguments("nested too deeply", "[".repeat(50_000)),
        arguments("nested too deeply", "- ".repeat(40_000)),
        arguments("nested too deeply", "{\"a\":".repeat(50_000)),
        arguments("the line is too long", "length: " + BRACKETS),
        arguments("the line is too long", "#" + "a".repeat(Limits.YAML_LINE) + "\na: 1"),
        arguments("aliases are not read", "a: &a [1, 1]\nb: [*a, *a]"),
        arguments("too many values", "{\"a\": [" + "1,".repeat(Limits.DOCUMENT_VALUES) + "1]}"),
        arguments(
            "too many keys", "{" + each(Limits.MAPPING_KEYS + 1, i -> "\"" + i + "\":1") + "}"),
        arguments("too many supports", json("supports", Limits.SUPPORTS + 1)),
        arguments("too many loads", json("loads", Limits.LOADS + 1)),
        arguments("the degree is too high", CANTILEVER + polynomial("1, ".repeat(21) + "1")),
        arguments(
            "the largest term is out of range",
            CANTILEVER.replace("10", "1e9")
                + polynomial("0, ".repeat(20) + "1").replace("9", "1e9")),
        arguments("the value is out of range", CANTILEVER + force("5", "1.1e40")),
        arguments("the value is out of range", CANTILEVER + force("5", "9e-41")),
        arguments("the value is too long", CANTILEVER + force("5", "1.001^400")),
        arguments("differ by less than 1e-60", CANTILEVER + force("10 - 1e-61", "1")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("beamFiles")
  void aBeamFilePastALimitIsRefused(String cause, String text) throws IOException {
    Call call = solve(text);
    refused("beam.yaml:", cause, call);
    assertThat(call.err()).containsPattern("beam.yaml:\\d+: ");
  }

  @Test
  void aFileIsReadUpToItsLimitAndNoFurther() throws IOException {
    String beam = "{\"length\": 1, \"EI\": 1, \"supports\": [{\"at\": 0, \"type\": \"fixed\"}]}";
    String full = beam + " ".repeat(Limits.FILE_BYTES - beam.length());
    assertThat(solve(full).status()).isZero();
    refused("beam.yaml", "the limit is 32 MB", solve(full + " "));
  }

  @Test
  void aFeaturePastALimitIsRefused() throws IOException {
    refused("a.feature", "the limit is 2 MB", run("\n".repeat(Limits.FEATURE_BYTES)));
    refused("a.feature:5", "the step is too long", run(" And a hinge at " + BRACKETS));
    refused("a.feature:2", "too many steps", run(" And a hinge at 1\n".repeat(1000)));
    refused("--tags", "too many characters", Call.of("run", "--tags", BRACKETS));
  }

  @Test
  void oddSpacesInAStepChangeNothing() throws IOException {
    Call call =
        run(
            " And\u00A0a force  of\t2\u00A0upward at 9\n"
                + " Then these hold:\n | quantity | equals |\n | moment(0) | 18 |\n");
    assertThat(call.status()).as(call.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1e40, 1e-40, 1e40, 1.25e239", "1e-40, 1e40, 1e-40, 1.25e-241"})
  void theEdgesOfTheRangeAreAnswered(String length, String ei, String load, double tip)
      throws IOException {
    Call call =
        solve(
            """
            length: %1$s
            EI: %2$s
            supports: [{at: 0, type: fixed}]
            loads: [{type: distributed, from: 0, to: %1$s, value: %3$s}]
            """
                .formatted(length, ei, load));
    assertThat(call.status()).isZero();
    assertThat(call.json().at("/extrema/deflection/max/value").asDouble() / tip)
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aRootOfAVeryHighOrderIsAnswered() throws IOException {
    Call call = solve(CANTILEVER + force("5", "1^(1/2^60000)"));
    assertThat(call.json().at("/reactions/0/force").asDouble()).isEqualTo(-1);
  }

  @Test
  void longFractionsAreDeclinedWhereShortOnesAreAnswered() throws IOException {
    Random random = new Random(7);
    assertThat(answering(spans(i -> String.valueOf(i)))).contains("macaulay", "three-moment");
    assertThat(answering(spans(i -> i + "." + new BigInteger(200, random))))
        .contains("integration", "stiffness")
        .doesNotContain("macaulay", "laplace", "three-moment");
  }

  /** A support moment is 2 - sqrt(3) of the one before, so the last are below 1e-200. */
  @Test
  void extremaAreFoundWhereALoadHasAllButDiedAway() throws IOException {
    Call call =
        solve(
            "length: 400\nEI: 1\nsupports: ["
                + each(400, i -> "{type: pin, at: " + (i + 1) + "}")
                + "]\n"
                + force("0", "-1"));
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.json().at("/extrema/moment/max/value").asDouble())
        .isCloseTo(2 - Math.sqrt(3), within(1e-12));
  }

  /** Triangles from x = i/1000 to the tip, each with a slope whose denominator is new. */
  @Test
  void thousandsOfOverlappingLoadsAreSummed() throws IOException {
    int count = 3000;
    Call call =
        solve(
            CANTILEVER
                + "loads: [\n"
                + each(
                    count, i -> "{type: distributed, from: " + i + "e-3, to: 10, value: [-1, 1]}")
                + "]");
    assertThat(answering(call)).contains("integration", "stiffness");
    // Shear is least where the sum of the intensities is zero.
    double at = call.json().at("/extrema/shear/min/at").asDouble();
    double intensity =
        IntStream.range(0, count).mapToDouble(i -> 2 * (at - i / 1e3) / (10 - i / 1e3) - 1).sum();
    assertThat(intensity).isCloseTo(0, within(1e-8));
  }

  private Call spans(IntFunction<String> position) throws IOException {
    return solve(
        "length: 61\nEI: 1\nsupports: ["
            + each(60, i -> "{type: pin, at: " + position.apply(i) + "}")
            + "]\n"
            + force("61", "1"));
  }

  private static List<String> answering(Call call) throws IOException {
    assertThat(call.status()).as(call.err()).isZero();
    List<String> names = new ArrayList<>();
    for (JsonNode solver : call.json().get("solvers")) {
      if (!solver.has("declined")) {
        names.add(solver.get("name").asText());
      }
    }
    return names;
  }

  private static void refused(String place, String cause, Call call) {
    assertThat(call.err()).contains(place, cause).doesNotContain("\tat ").hasSizeLessThan(600);
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
  }

  private static String each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",\n"));
  }

  private static String json(String key, int count) {
    return "{\"length\": 1, \"EI\": 1, \"" + key + "\": [" + each(count, i -> "{}") + "]}";
  }

  private static String force(String at, String value) {
    return "loads: [{type: force, at: " + at + ", value: '" + value + "'}]";
  }

  private static String polynomial(String coefficients) {
    return "loads: [{type: polynomial, from: 0, to: 9, coefficients: [" + coefficients + "]}]";
  }

  private Call solve(String text) throws IOException {
    return Call.of("solve", Files.writeString(folder.resolve("beam.yaml"), text), "--json");
  }

  private Call run(String steps) throws IOException {
    return report(
        "run",
        "a.feature",
        "Feature: f\n Scenario: s\n Given a beam 9 long with EI = 1\n And a fixed support at 0\n"
            + steps);
  }

  private Call report(String command, String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return Call.of(command, file, "--no-report", "--out", folder.resolve("out"));
  }
}
