package org.beamcheck.method.displacement.stiffness;

import java.util.Arrays;
import java.util.List;
import org.beamcheck.beam.Section;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;
import org.beamcheck.method.displacement.stiffness.Mesh.Bay;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Station;

/**
 * The textbook element: four Hermite cubics, whatever the load, taper or foundation. Between the
 * nodes the deflection is their sum, and moment and shear are its derivatives.
 */
final class HermiteElement implements Element {
  private final Bay bay;
  private final Precision precision;
  private final Polynomial ei;
  private final List<Polynomial> cubics;
  private final Wide[][] stiffness = new Wide[FREEDOMS][FREEDOMS];

  /** The cubics are a prismatic element's exact shapes, so its consistent loads are theirs. */
  private final Element prismatic;

  HermiteElement(Bay bay, Element prismatic, Precision precision) {
    this.bay = bay;
    this.prismatic = prismatic;
    this.precision = precision;
    Rational h = bay.length();
    Rational startEi = bay.section().eiAt(bay.from());
    ei = Polynomial.of(startEi, bay.section().eiAt(bay.to()).minus(startEi).dividedBy(h));
    cubics =
        List.of(
            cubic(h, 1, 0, -3, 2),
            cubic(h, 0, 1, -2, 1).times(h),
            cubic(h, 0, 0, 3, -2),
            cubic(h, 0, 0, -1, 1).times(h));
    for (int i = 0; i < FREEDOMS; i++) {
      for (int j = 0; j < FREEDOMS; j++) {
        Polynomial bending =
            curve(Quantity.MOMENT, i).times(cubics.get(j).derivative().derivative());
        Polynomial bedding = cubics.get(i).times(bay.modulus()).times(cubics.get(j));
        stiffness[i][j] = precision.of(bending.plus(bedding).integral().at(h));
      }
    }
  }

  /** The same stretch with constant EI and no foundation. */
  static Bay prismatic(Bay bay) {
    Section uniform = Section.uniform(bay.from(), bay.to(), Rational.ONE);
    return new Bay(bay.from(), bay.to(), uniform, Rational.ZERO);
  }

  private static Polynomial cubic(Rational h, long... coefficients) {
    return Polynomial.of(Arrays.stream(coefficients).mapToObj(Rational::of).toList())
        .stretched(h.reciprocal());
  }

  private Polynomial curve(Quantity quantity, int freedom) {
    return switch (quantity) {
      case DEFLECTION -> cubics.get(freedom);
      case SLOPE -> cubics.get(freedom).derivative();
      case MOMENT -> ei.times(cubics.get(freedom).derivative().derivative());
      case SHEAR -> curve(Quantity.MOMENT, freedom).derivative();
    };
  }

  @Override
  public Wide stiffness(int row, int column) {
    return stiffness[row][column];
  }

  @Override
  public Wide consistentLoad(int row) {
    return prismatic.consistentLoad(row);
  }

  @Override
  public Wide grossLoad() {
    return prismatic.grossLoad();
  }

  @Override
  public Shape shape(Wide[] movements) {
    return new Shape() {
      @Override
      public Wide value(Quantity quantity, Station station) {
        return interpolate(quantity, station.x().minus(bay.from()), movements);
      }

      @Override
      public State peaks() {
        Rational x = bay.length().times(SAMPLE);
        State sample =
            new State(
                interpolate(Quantity.DEFLECTION, x, movements),
                interpolate(Quantity.SLOPE, x, movements),
                interpolate(Quantity.MOMENT, x, movements),
                interpolate(Quantity.SHEAR, x, movements));
        return State.all(precision.zero()).envelope(sample);
      }
    };
  }

  private Wide interpolate(Quantity quantity, Rational x, Wide[] movements) {
    Wide sum = precision.zero();
    for (int i = 0; i < FREEDOMS; i++) {
      sum = sum.plus(movements[i].times(precision.of(curve(quantity, i).at(x))));
    }
    return sum;
  }
}
