package org.beamcheck.method.flexibility.statics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;

/** A polynomial whose coefficients are {@link Amount}s; it may be a truncated power series. */
public final class Series {
  public static final Series ZERO = of();

  /** Constant first, with no trailing zero. */
  private final Amount[] terms;

  private Series(Amount[] owned) {
    int size = owned.length;
    while (size > 0 && owned[size - 1].isExactZero()) {
      size--;
    }
    terms = size == owned.length ? owned : Arrays.copyOf(owned, size);
  }

  public static Series of(Amount... terms) {
    return new Series(terms.clone());
  }

  public static Series of(Polynomial polynomial) {
    return generate(polynomial.degree() + 1, n -> Amount.of(polynomial.coefficient(n)));
  }

  private static Series generate(int size, IntFunction<Amount> term) {
    Amount[] terms = new Amount[Math.max(size, 0)];
    Arrays.setAll(terms, term);
    return new Series(terms);
  }

  /** The highest power; -1 for zero. */
  public int degree() {
    return terms.length - 1;
  }

  Amount term(int power) {
    return power < terms.length ? terms[power] : Amount.ZERO;
  }

  public Amount at(Rational t) {
    if (t.isZero() || terms.length < 2) {
      return term(0);
    }
    Amount sum = terms[degree()];
    Amount variable = sum.isExact() ? Amount.of(t) : Amount.of(t).rounded();
    for (int power = degree() - 1; power >= 0; power--) {
      sum = sum.times(variable).plus(terms[power]);
    }
    return sum;
  }

  public Series plus(Series other) {
    return generate(Math.max(terms.length, other.terms.length), n -> term(n).plus(other.term(n)));
  }

  public Series times(Amount factor) {
    return generate(terms.length, n -> terms[n].times(factor));
  }

  public Series times(Series other) {
    return generate(
        degree() + other.degree() + 1,
        n -> {
          Amount sum = Amount.ZERO;
          for (int k = Math.max(0, n - other.degree()); k <= Math.min(n, degree()); k++) {
            sum = sum.plus(terms[k].times(other.terms[n - k]));
          }
          return sum;
        });
  }

  /** The same curve about a new origin: q(t) = p(origin + t). */
  Series about(Rational origin) {
    Amount[] shifted = terms.clone();
    for (int pass = 0; pass < degree(); pass++) {
      for (int n = degree() - 1; n >= pass; n--) {
        shifted[n] = shifted[n].plus(shifted[n + 1].times(origin));
      }
    }
    return new Series(shifted);
  }

  public Series derivative() {
    return generate(degree(), n -> terms[n + 1].times(n + 1L));
  }

  /** The antiderivative that has the given value at zero. */
  public Series integral(Amount start) {
    return generate(terms.length + 1, n -> n == 0 ? start : terms[n - 1].dividedBy(n));
  }

  /** This divided by 1 + rate t, as a power series carried so many terms past the degree. */
  Series overOnePlus(Rational rate, int extraTerms) {
    if (terms.length == 0) {
      return this;
    }
    Amount factor = Amount.of(rate).rounded();
    Amount[] quotient = new Amount[terms.length + extraTerms];
    Amount previous = Amount.ZERO;
    for (int n = 0; n < quotient.length; n++) {
      previous = term(n).minus(previous.times(factor));
      quotient[n] = previous;
    }
    return new Series(quotient);
  }

  /** As one writes it, such as {@code 3 - 0.5 t^2}; a long series is cut short. */
  public String format(String variable) {
    int shown = 8;
    List<Rational> leading =
        Stream.of(terms).limit(shown).map(term -> term.toReal().toRational()).toList();
    return Polynomial.of(leading).format(variable) + (terms.length > shown ? " + ..." : "");
  }
}
