package org.crackcurve.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crackcurve.curve.Interval;

/** The measured points of a record, by rising Kmax and then rate, whatever order the file had. */
public final class Points implements Serializable {
  private static final long serialVersionUID = 1;

  /** One row of a file, with Kmax in MPa·√m and the rate in m/cycle. */
  public record Point(double kmax, double rate, int line) {}

  private final double[] kmax;
  private final double[] rate;
  private final int[] line;

  private Points(List<Point> sorted) {
    kmax = sorted.stream().mapToDouble(Point::kmax).toArray();
    rate = sorted.stream().mapToDouble(Point::rate).toArray();
    line = sorted.stream().mapToInt(Point::line).toArray();
  }

  public static Points of(List<Point> points) {
    return new Points(
        points.stream()
            .sorted(Comparator.comparingDouble(Point::kmax).thenComparingDouble(Point::rate))
            .toList());
  }

  /** Returns the points whose indices are not in {@code left}. */
  public Points without(BitSet left) {
    return left.isEmpty()
        ? this
        : new Points(
            IntStream.range(0, size())
                .filter(i -> !left.get(i))
                .mapToObj(i -> new Point(kmax[i], rate[i], line[i]))
                .toList());
  }

  public int size() {
    return kmax.length;
  }

  public double kmax(int i) {
    return kmax[i];
  }

  public double rate(int i) {
    return rate[i];
  }

  public int line(int i) {
    return line[i];
  }

  public double[] logKmax() {
    return Arrays.stream(kmax).map(Math::log10).toArray();
  }

  public double[] logRate() {
    return Arrays.stream(rate).map(Math::log10).toArray();
  }

  public Interval kmaxRange() {
    return Interval.of(Arrays.stream(kmax));
  }

  public Interval rateRange() {
    return Interval.of(Arrays.stream(rate));
  }
}
