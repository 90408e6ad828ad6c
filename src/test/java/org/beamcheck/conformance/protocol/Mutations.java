package org.beamcheck.conformance.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Damages a line of JSON at random, as a faulty program might. */
final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "NaN",
          "-",
          "0",
          "1e999999999",
          "1e-400",
          "\"9^9^9^9\"",
          "\"1/0\"",
          "\"3 ft\"",
          "\"left\"",
          ",",
          ":",
          "\"",
          "\\",
          "\u0000",
          "\ud800",
          "é",
          "[".repeat(2000),
          "9".repeat(2000));
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-0-9.Ee]+|.");

  private Mutations() {}

  static Stream<String> of(String line, int count) {
    Random random = new Random(20);
    List<String> tokens = TOKEN.matcher(line).results().map(token -> token.group()).toList();
    return Stream.generate(
            () -> {
              List<String> changed = new ArrayList<>(tokens);
              for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                String other = tokens.get(random.nextInt(tokens.size()));
                String piece = PIECES.get(random.nextInt(PIECES.size()));
                changed.set(
                    random.nextInt(changed.size()),
                    List.of("", other, piece, piece).get(random.nextInt(4)));
              }
              return String.join("", changed);
            })
        .limit(count);
  }
}
