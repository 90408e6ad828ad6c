package org.beamcheck.method.displacement.stiffness;

import org.beamcheck.math.Rational;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Station;

/**
 * A beam element. Its four freedoms are the deflection and rotation of its left end, then of its
 * right end; forces and movements are positive upward and anticlockwise.
 */
interface Element {
  int FREEDOMS = 4;

  /** Where a curve is sampled for its size: off the simple fractions at which it may be zero. */
  Rational SAMPLE = Rational.of(13, 34);

  /** The force along one freedom that a unit movement of another needs. */
  Wide stiffness(int row, int column);

  /** The opposite of the force that would hold a freedom still against the element's loads. */
  Wide consistentLoad(int row);

  /** The size of the element's loads had none cancelled, as a force. */
  Wide grossLoad();

  /** The curves along the element once its ends have moved so. */
  Shape shape(Wide[] movements);

  /** The force that the node exerts on the element along a freedom: a row of k u - f. */
  default Wide endForce(int row, Wide[] movements) {
    return elasticForce(row, movements).minus(consistentLoad(row));
  }

  /** A row of k u. */
  default Wide elasticForce(int row, Wide[] movements) {
    Wide sum = stiffness(row, 0).times(movements[0]);
    for (int column = 1; column < FREEDOMS; column++) {
      sum = sum.plus(stiffness(row, column).times(movements[column]));
    }
    return sum;
  }

  /** The curves along a solved element. */
  interface Shape {
    Wide value(Quantity quantity, Station station);

    /** The largest magnitudes among a few samples. */
    State peaks();
  }
}
