package org.beamcheck.beam;

import org.beamcheck.math.Polynomial;
import org.beamcheck.math.PublicApi;
import org.beamcheck.math.Rational;

/** A load on the beam: upward and anticlockwise are positive. */
@PublicApi
public sealed interface Load {
  /** The same load, so many times as large. */
  Load times(Rational factor);

  /** A load that acts at one point. */
  sealed interface Concentrated extends Load {
    Rational at();

    Rational value();
  }

  /** A load per unit length that follows a polynomial over a stretch of the beam. */
  sealed interface Spread extends Load {
    Rational from();

    Rational to();

    /** The intensity as a polynomial in x - {@code from}. */
    Polynomial intensity();
  }

  /** A point force. */
  record Force(Rational at, Rational value) implements Concentrated {
    @Override
    public Force times(Rational factor) {
      return new Force(at, value.times(factor));
    }
  }

  /** A point couple. */
  record Couple(Rational at, Rational value) implements Concentrated {
    @Override
    public Couple times(Rational factor) {
      return new Couple(at, value.times(factor));
    }
  }

  /** A load whose intensity varies linearly from {@code start} to {@code end}. */
  record Distributed(Rational from, Rational to, Rational start, Rational end) implements Spread {
    public static Distributed uniform(Rational from, Rational to, Rational intensity) {
      return new Distributed(from, to, intensity, intensity);
    }

    @Override
    public Polynomial intensity() {
      return Polynomial.of(start, end.minus(start).dividedBy(to.minus(from)));
    }

    @Override
    public Distributed times(Rational factor) {
      return new Distributed(from, to, start.times(factor), end.times(factor));
    }
  }

  /** A load whose intensity is any polynomial in x - {@code from}. */
  record Curved(Rational from, Rational to, Polynomial intensity) implements Spread {
    @Override
    public Curved times(Rational factor) {
      return new Curved(from, to, intensity.times(factor));
    }
  }

  /** The load {@code amplitude * sin(halfWaves * pi * x / length)} over the whole beam. */
  record Sine(Rational amplitude, int halfWaves) implements Load {
    @Override
    public Sine times(Rational factor) {
      return new Sine(amplitude.times(factor), halfWaves);
    }
  }
}
