package org.beamcheck.method.displacement.stiffness;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A symmetric positive definite matrix with three diagonals on each side of the main one. */
final class BandMatrix {
  static final int HALF_BAND = 3;

  /** Row i holds the entries (i, i) to (i, i + 3). */
  private final Wide[][] rows;

  private final Precision precision;

  BandMatrix(int size, Precision precision) {
    this.precision = precision;
    rows = new Wide[size][];
    Arrays.setAll(rows, row -> precision.zeros(HALF_BAND + 1));
  }

  Wide get(int row, int column) {
    int offset = Math.abs(row - column);
    return offset > HALF_BAND ? precision.zero() : rows[Math.min(row, column)][offset];
  }

  /** Adds to an entry on or above the diagonal, and so to its mirror image. */
  void add(int row, int column, Wide value) {
    rows[row][column - row] = rows[row][column - row].plus(value);
  }

  /** Gaussian elimination, as a function from a right-hand side to its solution. */
  UnaryOperator<Wide[]> inverse() {
    Wide[][] upper = new Wide[rows.length][];
    Arrays.setAll(upper, row -> rows[row].clone());
    for (int row = 0; row < upper.length; row++) {
      if (upper[row][0].signum() <= 0) {
        throw new TooFewDigitsException("a pivot was lost to rounding");
      }
      for (int below = 1; below <= reach(row); below++) {
        Wide factor = upper[row][below].dividedBy(upper[row][0]);
        Wide[] target = upper[row + below];
        for (int offset = below; offset <= HALF_BAND; offset++) {
          target[offset - below] = target[offset - below].minus(factor.times(upper[row][offset]));
        }
        upper[row][below] = factor;
      }
    }
    return right -> substitute(upper, right.clone());
  }

  /** Solves in place, given the pivots and multipliers of L D L'. */
  private Wide[] substitute(Wide[][] factors, Wide[] x) {
    for (int row = 0; row < x.length; row++) {
      for (int below = 1; below <= reach(row); below++) {
        x[row + below] = x[row + below].minus(factors[row][below].times(x[row]));
      }
    }
    for (int row = x.length - 1; row >= 0; row--) {
      x[row] = x[row].dividedBy(factors[row][0]);
      for (int below = 1; below <= reach(row); below++) {
        x[row] = x[row].minus(factors[row][below].times(x[row + below]));
      }
    }
    return x;
  }

  private int reach(int row) {
    return Math.min(HALF_BAND, rows.length - 1 - row);
  }
}
