package org.crackcurve.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** The Gauss-Newton curvature of a sum of squares. Its inverse is the parameters' covariance. */
public final class Curvature {
  /** The share added to the diagonal, so that a direction that nothing determines stays finite. */
  private static final double RIDGE = 1e-11;

  private Curvature() {}

  /** Returns JᵀJ for a Jacobian of at least one row and column. */
  public static RealMatrix of(double[][] jacobian) {
    int n = jacobian[0].length;
    double[][] sums = new double[n][n];
    for (double[] row : jacobian) {
      for (int j = 0; j < n; j++) {
        if (row[j] != 0) {
          for (int k = j; k < n; k++) {
            sums[j][k] += row[j] * row[k];
          }
        }
      }
    }
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < j; k++) {
        sums[j][k] = sums[k][j];
      }
    }
    return new Array2DRowRealMatrix(sums, false);
  }

  public static RealMatrix inverse(RealMatrix curvature) {
    return factorise(curvature).getSolver().getInverse();
  }

  /**
   * Returns residuals and a Jacobian of one row more than there are parameters, with the same sum
   * of squares, gradient and curvature as those given.
   */
  static Pair<RealVector, RealMatrix> condense(double[] residuals, double[][] jacobian) {
    int n = jacobian[0].length;
    double[][] joined = new double[residuals.length][];
    for (int i = 0; i < joined.length; i++) {
      joined[i] = Arrays.copyOf(jacobian[i], n + 1);
      joined[i][n] = residuals[i];
    }
    RealMatrix root = factorise(of(joined)).getLT();
    return new Pair<>(root.getColumnVector(n), root.getSubMatrix(0, n, 0, n - 1));
  }

  private static CholeskyDecomposition factorise(RealMatrix curvature) {
    RealMatrix firm = curvature.copy();
    for (int j = 0; j < firm.getRowDimension(); j++) {
      firm.addToEntry(j, j, RIDGE * (firm.getEntry(j, j) + RIDGE));
    }
    return new CholeskyDecomposition(firm, 0, 0);
  }
}
