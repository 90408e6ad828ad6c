package org.beamcheck.method.differential.winkler;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamcheck.method.differential.DoubleDouble;

/** Gaussian elimination in 32 digits, with scaled partial pivoting and refinement. */
final class DenseSystem {
  private static final int REFINEMENTS = 2;

  private final DoubleDouble[][] matrix;
  private final DoubleDouble[][] factors;
  private final int[] rowOrder;

  /** The typical sizes of the unknowns let pivoting compare terms of different dimensions. */
  DenseSystem(DoubleDouble[][] matrix, double[] typicalSizes) {
    int size = matrix.length;
    this.matrix = matrix;
    factors = Stream.of(matrix).map(DoubleDouble[]::clone).toArray(DoubleDouble[][]::new);
    rowOrder = IntStream.range(0, size).toArray();
    double[] rowSizes = new double[size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        rowSizes[row] += matrix[row][column].magnitude() * typicalSizes[column];
      }
    }
    for (int column = 0; column < size; column++) {
      choosePivot(column, rowSizes);
      eliminateBelow(column);
    }
  }

  DoubleDouble[] solve(DoubleDouble[] rightSide) {
    DoubleDouble[] unknowns = substitute(rightSide);
    for (int pass = 0; pass < REFINEMENTS; pass++) {
      DoubleDouble[] residuals = new DoubleDouble[unknowns.length];
      Arrays.setAll(
          residuals, row -> rightSide[row].minus(dot(matrix[row], unknowns, 0, unknowns.length)));
      DoubleDouble[] corrections = substitute(residuals);
      Arrays.setAll(unknowns, n -> unknowns[n].plus(corrections[n]));
    }
    return unknowns;
  }

  private void choosePivot(int column, double[] rowSizes) {
    int best = column;
    for (int i = column + 1; i < rowOrder.length; i++) {
      if (factors[rowOrder[i]][column].magnitude() / rowSizes[rowOrder[i]]
          > factors[rowOrder[best]][column].magnitude() / rowSizes[rowOrder[best]]) {
        best = i;
      }
    }
    int displaced = rowOrder[column];
    rowOrder[column] = rowOrder[best];
    rowOrder[best] = displaced;
  }

  private void eliminateBelow(int column) {
    DoubleDouble[] pivot = factors[rowOrder[column]];
    for (int i = column + 1; i < rowOrder.length; i++) {
      DoubleDouble[] row = factors[rowOrder[i]];
      row[column] = row[column].dividedBy(pivot[column]);
      for (int n = column + 1; n < row.length; n++) {
        row[n] = row[n].minus(row[column].times(pivot[n]));
      }
    }
  }

  private DoubleDouble[] substitute(DoubleDouble[] rightSide) {
    int size = rightSide.length;
    DoubleDouble[] values = new DoubleDouble[size];
    for (int i = 0; i < size; i++) {
      values[i] = rightSide[rowOrder[i]].minus(dot(factors[rowOrder[i]], values, 0, i));
    }
    for (int i = size - 1; i >= 0; i--) {
      DoubleDouble[] row = factors[rowOrder[i]];
      values[i] = values[i].minus(dot(row, values, i + 1, size)).dividedBy(row[i]);
    }
    return values;
  }

  private static DoubleDouble dot(DoubleDouble[] row, DoubleDouble[] values, int from, int end) {
    DoubleDouble sum = DoubleDouble.of(0);
    for (int n = from; n < end; n++) {
      sum = sum.plus(row[n].times(values[n]));
    }
    return sum;
  }
}
