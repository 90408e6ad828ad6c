package org.beamcheck.expression;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamcheck.math.Decimals;
import org.beamcheck.math.Rational;

/** The powers of force and length in a quantity, which are all that statics needs. */
public record Dimension(int force, int length) {
  public static final Dimension NONE = new Dimension(0, 0);
  public static final Dimension LENGTH = new Dimension(0, 1);
  public static final Dimension FORCE = new Dimension(1, 0);
  public static final Dimension MOMENT = new Dimension(1, 1);
  public static final Dimension RIGIDITY = new Dimension(1, 2);
  public static final Dimension FORCE_PER_LENGTH = new Dimension(1, -1);
  public static final Dimension STRESS = new Dimension(1, -2);
  public static final Dimension SECOND_MOMENT = new Dimension(0, 4);

  public boolean isNone() {
    return force == 0 && length == 0;
  }

  public Dimension times(Dimension other) {
    return other.isNone() ? this : new Dimension(force + other.force, length + other.length);
  }

  public Dimension over(Dimension other) {
    return other.isNone() ? this : new Dimension(force - other.force, length - other.length);
  }

  Dimension pow(Rational exponent) {
    if (isNone()) {
      return this;
    }
    Rational forces = exponent.times(force);
    Rational lengths = exponent.times(length);
    if (!forces.isInteger() || !lengths.isInteger() || !isModest(forces) || !isModest(lengths)) {
      throw new DimensionException(
          "cannot raise " + this + " to the power " + Decimals.brief(exponent));
    }
    return new Dimension(forces.intValueExact(), lengths.intValueExact());
  }

  /** Written with the given names, such as {@code kip*ft^2} or {@code kN/m}. */
  String format(String forceName, String lengthName) {
    String above =
        Stream.of(power(forceName, force), power(lengthName, length))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("*"));
    String below =
        Stream.of(power(forceName, -force), power(lengthName, -length))
            .filter(part -> !part.isEmpty())
            .map(part -> "/" + part)
            .collect(Collectors.joining());
    return (above.isEmpty() && !below.isEmpty() ? "1" : above) + below;
  }

  @Override
  public String toString() {
    return isNone() ? "a plain number" : format("force", "length");
  }

  private static boolean isModest(Rational power) {
    return power.bitLength() < Byte.SIZE;
  }

  private static String power(String name, int exponent) {
    if (exponent <= 0) {
      return "";
    }
    return exponent == 1 ? name : name + "^" + exponent;
  }
}
