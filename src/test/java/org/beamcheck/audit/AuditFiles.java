package org.beamcheck.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.beamcheck.math.Rational;
import org.beamcheck.published.Sources;

/** Writes a description with its table into a folder, and audits it. */
public record AuditFiles(Path folder) {
  /** A unit span under a unit load at c; the rows, columns and value are for each test to add. */
  public static final String SIMPLE_SPAN =
      """
      table: table.csv
      beam:
        length: 1
        EI: 1
        supports: [{at: 0, type: pin}, {at: 1, type: roller}]
        loads: [{type: force, at: c, value: -1}]
      """;

  public Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Description describe(String description) {
    return Description.read(write("audit.yaml", description), Sources.bundled());
  }

  public Audit audit(String description, String table) {
    write("table.csv", table);
    return describe(description).audit(Optional.empty());
  }

  /** A table over the labels 1/n to (n - 1)/n each way, with the labels to four places. */
  public static String table(int n, BiFunction<Rational, Rational, String> cell) {
    List<Rational> labels = IntStream.range(1, n).mapToObj(i -> Rational.of(i, n)).toList();
    StringBuilder text = new StringBuilder("x");
    labels.forEach(c -> text.append(',').append(rounded(c, 4)));
    for (Rational x : labels) {
      text.append('\n').append(rounded(x, 4));
      labels.forEach(c -> text.append(',').append(cell.apply(x, c)));
    }
    return text.toString();
  }

  public static String rounded(Rational value, int places) {
    return value.toDecimal(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** The handbook's closed form, so that no test compares the solvers with themselves. */
  public static Rational deflection(Rational x, Rational c) {
    Rational near = x.min(c);
    Rational far = Rational.ONE.minus(x.max(c));
    return near.times(far).times(Rational.ONE.minus(near.pow(2)).minus(far.pow(2))).dividedBy(-6);
  }

  /** The derivative of {@link #deflection}; unlike it, not symmetric in x and c. */
  public static Rational slope(Rational x, Rational c) {
    if (x.isAbove(c)) {
      return slope(Rational.ONE.minus(x), Rational.ONE.minus(c)).negate();
    }
    Rational far = Rational.ONE.minus(c);
    return far.times(Rational.ONE.minus(far.pow(2)).minus(x.pow(2).times(3))).dividedBy(-6);
  }
}
