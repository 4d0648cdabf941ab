package org.crackcurve.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.crackcurve.curve.Interval;

/**
 * Levenberg-Marquardt from Commons Math with a forward-difference Jacobian and box bounds.
 *
 * <p>A parameter outside its bounds is evaluated at the bound and pays for the excess, which keeps
 * the problem continuous. Broken lines have kinks at which the optimiser can stall, so the best
 * point seen is returned whether or not it converged.
 */
public final class BoundedLeastSquares {
  private static final double STEP = 1e-6;
  private static final double COST_TOLERANCE = 1e-4;

  /** How many trial points a whole minimisation may take. */
  public static final int MAX_EVALUATIONS = 40;

  /** A taller problem is condensed first, since the optimiser is slow to factorise one. */
  private static final int MOST_ROWS = 250;

  private final UnaryOperator<double[]> residuals;
  private final List<Interval> bounds;
  private double[] best;
  private double lowestCost = Double.POSITIVE_INFINITY;
  private double lowestWithExcess = Double.POSITIVE_INFINITY;

  private BoundedLeastSquares(
      UnaryOperator<double[]> residuals, double[] start, List<Interval> bounds) {
    this.residuals = residuals;
    this.bounds = bounds;
    this.best = clamp(start);
  }

  /** Returns the parameters within {@code bounds} that minimise the sum of squared residuals. */
  public static double[] minimise(
      UnaryOperator<double[]> residuals, double[] start, List<Interval> bounds) {
    return minimise(residuals, start, bounds, MAX_EVALUATIONS);
  }

  /** Does the same, but stops after so many trial points. */
  public static double[] minimise(
      UnaryOperator<double[]> residuals, double[] start, List<Interval> bounds, int evaluations) {
    return start.length == 0
        ? start
        : new BoundedLeastSquares(residuals, start, bounds).solve(evaluations);
  }

  /** Returns the derivative of each residual (a row) by each parameter (a column). */
  public static double[][] jacobian(UnaryOperator<double[]> residuals, double[] at) {
    double[] base = residuals.apply(at);
    double[][] jacobian = new double[base.length][at.length];
    for (int j = 0; j < at.length; j++) {
      differentiate(residuals, at, base, j, jacobian);
    }
    return jacobian;
  }

  private static void differentiate(
      UnaryOperator<double[]> residuals, double[] at, double[] base, int j, double[][] jacobian) {
    double[] moved = at.clone();
    moved[j] += STEP;
    double[] shifted = residuals.apply(moved);
    for (int i = 0; i < base.length; i++) {
      jacobian[i][j] = (shifted[i] - base[i]) / STEP;
    }
  }

  private double[] solve(int evaluations) {
    int rows = residuals.apply(best).length;
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(COST_TOLERANCE)
          .optimize(
              new LeastSquaresBuilder()
                  .start(best.clone())
                  .model(this::linearise)
                  .target(new double[best.length + (rows > MOST_ROWS ? 1 : rows)])
                  .maxEvaluations(evaluations)
                  .maxIterations(evaluations)
                  .build());
      return best;
    } catch (MathIllegalStateException stalled) {
      return best;
    }
  }

  private Pair<RealVector, RealMatrix> linearise(RealVector point) {
    double[] free = point.toArray();
    double[] inside = clamp(free);
    double[] base = residuals.apply(inside);
    double cost = 0;
    for (double residual : base) {
      cost += residual * residual;
    }
    if (cost < lowestCost) {
      lowestCost = cost;
      best = inside;
    }
    double[] value = Arrays.copyOf(base, base.length + free.length);
    double[][] jacobian = new double[value.length][free.length];
    for (int j = 0; j < free.length; j++) {
      value[base.length + j] = free[j] - inside[j];
      cost += Math.pow(free[j] - inside[j], 2);
    }
    // The optimiser turns down a step that is worse than an earlier one, and needs no slopes there.
    boolean turnedDown = cost > 1.001 * lowestWithExcess;
    lowestWithExcess = Math.min(lowestWithExcess, cost);
    for (int j = 0; j < free.length && !turnedDown; j++) {
      if (free[j] != inside[j]) {
        jacobian[base.length + j][j] = 1;
      } else {
        differentiate(residuals, inside, base, j, jacobian);
      }
    }
    return base.length > MOST_ROWS
        ? Curvature.condense(value, jacobian)
        : new Pair<>(new ArrayRealVector(value, false), new Array2DRowRealMatrix(jacobian, false));
  }

  private double[] clamp(double[] values) {
    double[] inside = new double[values.length];
    Arrays.setAll(inside, j -> bounds.get(j).clamp(values[j]));
    return inside;
  }
}
