package org.beamcheck.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beamcheck.math.Decimals;
import org.beamcheck.math.PublicApi;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;

/**
 * The intermediate results of a method, in the beam's own units: steps for people to read, and
 * named terms for features to assert on.
 */
@PublicApi
public record Working(List<Step> steps, Map<String, Term> terms) {
  public Working {
    steps = List.copyOf(steps);
    terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
  }

  /** One step of the method, as a small table of text. */
  public record Step(String title, List<String> columns, List<List<String>> rows) {
    public Step {
      columns = List.copyOf(columns);
      rows = rows.stream().map(List::copyOf).toList();
    }
  }

  /**
   * A value that expressions can name, such as {@code C1} or {@code deviation(a, b)}. Its function
   * throws {@link IllegalArgumentException}, with the cause, for arguments that it has no value at.
   */
  public record Term(
      List<String> parameters, String meaning, Function<List<Rational>, Real> function) {
    public Term {
      parameters = List.copyOf(parameters);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Collects steps in the order in which the method takes them. */
  public static final class Builder {
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Term> terms = new LinkedHashMap<>();

    private Builder() {}

    /** Adds a step. A cell that is a {@link Real} is shown as a short fraction or decimal. */
    public Builder step(String title, List<String> columns, List<? extends List<?>> rows) {
      List<List<String>> text =
          rows.stream().map(row -> row.stream().map(Builder::cell).toList()).toList();
      steps.add(new Step(title, columns, text));
      return this;
    }

    public Builder term(String name, String meaning, Real value) {
      return term(name, List.of(), meaning, arguments -> value);
    }

    public Builder term(
        String name,
        List<String> parameters,
        String meaning,
        Function<List<Rational>, Real> function) {
      terms.put(name, new Term(parameters, meaning, function));
      return this;
    }

    public Working build() {
      return new Working(steps, terms);
    }

    private static String cell(Object value) {
      return value instanceof Real number ? Decimals.readable(number) : value.toString();
    }
  }
}
