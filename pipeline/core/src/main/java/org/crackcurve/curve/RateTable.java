package org.crackcurve.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * A material at one thickness as life programs take it: for each rate, the Kmax at each of several
 * stress ratios. Rates and every column of Kmax rise strictly.
 */
public record RateTable(MaterialCurve material, @Nullable Double thickness, List<Double> ratios, List<Row> rows) {
  /** A spline then rounds the corner of a double knee by about 0.01 decades. */
  private static final int ROWS_PER_DECADE = 40;

  /** A curve whose K rises by less from row to row is a wall, which no spline can follow. */
  private static final double LEAST_STEP = 1.0001;

  private static final int FEWEST_ROWS = 10;

  /** Steps of the usual ratios, in hundredths. Curves change faster with R above zero. */
  private static final int STEP_BELOW_ZERO = 10;

  private static final int STEP_ABOVE_ZERO = 5;

  /** A rate in m/cycle, and the Kmax in MPa·√m that gives it at each ratio. */
  public record Row(double rate, List<Double> kmax) {}

  /**
   * Tabulates the longest part of {@code rates} over which every curve can be followed. Throws
   * {@link IllegalArgumentException} for impossible conditions, or if there is no such part.
   */
  public static RateTable of(MaterialCurve material, @Nullable Double thickness, List<Double> ratios, Interval rates) {
    List<Double> rising = ratios.stream().distinct().sorted().toList();
    List<Curve> curves = rising.stream().map(r -> material.at(thickness, r)).toList();
    Interval logs = rates.map(Math::log10);
    int steps = Math.max(FEWEST_ROWS, (int) Math.ceil(logs.width() * ROWS_PER_DECADE - 1e-9));
    List<Row> all = IntStream.rangeClosed(0, steps).mapToObj(i -> row(curves, logs.min() + logs.width() * i / steps)).toList();
    List<Row> longest = List.of();
    for (int from = 0, to = 1; to <= all.size(); to++) {
      if (to == all.size() || !rises(all.get(to - 1), all.get(to))) {
        // Next to a wall, a step may already be cut short by it.
        int first = from == 0 ? 0 : from + 1;
        int end = to == all.size() ? to : to - 1;
        longest = end - first > longest.size() ? all.subList(first, end) : longest;
        from = to;
      }
    }
    if (longest.size() < FEWEST_ROWS) {
      throw new IllegalArgumentException("the curves do not all rise through " + rates.text() + " m/cycle. Give other rates or stress ratios");
    }
    return new RateTable(material, thickness, rising, longest);
  }

  /** Returns the ends of the tested range of R, and round values between them. */
  public static List<Double> usualRatios(DataRange range) {
    Interval tested = range.r();
    DoubleStream inner =
        IntStream.range(-300, 100)
            .filter(i -> i % (i < 0 ? STEP_BELOW_ZERO : STEP_ABOVE_ZERO) == 0)
            .mapToDouble(i -> i / 100.0)
            .filter(r -> r > tested.min() + 0.005 && r < tested.max() - 0.005);
    return DoubleStream.concat(inner, DoubleStream.of(tested.min(), tested.max())).distinct().sorted().boxed().toList();
  }

  /** Returns the rates at which a column lies inside the material's data, if it ever does. */
  public Optional<Interval> supported(int column) {
    double r = ratios.get(column);
    Curve curve = material.at(thickness, r);
    double[] inside = rows.stream().filter(row -> material.extrapolation(curve, thickness, r, row.kmax().get(column)).isEmpty()).mapToDouble(Row::rate).toArray();
    return inside.length == 0 ? Optional.empty() : Optional.of(Interval.of(Arrays.stream(inside)));
  }

  /**
   * Returns the most, in decades, by which a natural cubic spline of log10 da/dN against K misses a
   * column's curve halfway between two rows.
   */
  public double splineError() {
    double[] y = rows.stream().mapToDouble(row -> Math.log10(row.rate())).toArray();
    double worst = 0;
    for (int j = 0; j < ratios.size(); j++) {
      int column = j;
      double[] k = rows.stream().mapToDouble(row -> row.kmax().get(column)).toArray();
      UnivariateFunction spline = new SplineInterpolator().interpolate(k, y);
      Curve curve = material.at(thickness, ratios.get(j));
      for (int i = 1; i < k.length; i++) {
        double between = (k[i - 1] + k[i]) / 2;
        worst = Math.max(worst, Math.abs(spline.value(between) - curve.logRate(Math.log10(between))));
      }
    }
    return worst;
  }

  private static Row row(List<Curve> curves, double logRate) {
    return new Row(Math.pow(10, logRate), curves.stream().map(curve -> Math.pow(10, curve.reaches(logRate).orElse(Double.NaN))).toList());
  }

  private static boolean rises(Row before, Row after) {
    return IntStream.range(0, before.kmax().size()).allMatch(j -> after.kmax().get(j) >= LEAST_STEP * before.kmax().get(j));
  }
}
