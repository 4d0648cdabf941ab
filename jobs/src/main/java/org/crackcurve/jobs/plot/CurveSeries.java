package org.crackcurve.jobs.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crackcurve.curve.Bounds;
import org.crackcurve.curve.CurveNode;
import org.crackcurve.curve.Interval;
import org.crackcurve.jobs.plot.Style.Mark;

/** A tabulated curve as series: solid inside its data, dashed beyond them, and its band. */
public record CurveSeries(List<CurveNode> nodes, double r) {
  /** An edge of the band that has reached fracture, or no growth, is drawn to these rates. */
  private static final Interval OFF_THE_PLOT = new Interval(1e-16, 1);

  /** A factor of K. */
  private static final double OVERHANG = 1.25;

  /** Returns the part over some points, and a little beyond. */
  public CurveSeries near(Interval kmax) {
    Interval drawn = new Interval(kmax.min() / OVERHANG, kmax.max() * OVERHANG);
    return new CurveSeries(nodes.stream().filter(node -> drawn.contains(node.kmax())).toList(), r);
  }

  /** Returns its middle node, by which a plot keeps in sight a curve that misses its points. */
  public Series middle() {
    return line("", Style.of(Mark.LINE, Style.BLACK), i -> i == nodes.size() / 2);
  }

  public Series supported(String name, Style style) {
    return line(name, style.as(Mark.LINE), i -> !nodes.get(i).extrapolated());
  }

  /** Runs on to the nearest node inside the data, so that the two lines meet. */
  public Series extrapolated(String name, Style style) {
    return line(
        name,
        style.as(Mark.DASHED_LINE),
        i ->
            nodes.subList(Math.max(0, i - 1), Math.min(nodes.size(), i + 2)).stream()
                .anyMatch(CurveNode::extrapolated));
  }

  public Series band(String name, Style style) {
    List<CurveNode> banded = nodes.stream().filter(node -> node.bounds().low() != null).toList();
    double[] x = new double[2 * banded.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < banded.size(); i++) {
      Bounds bounds = banded.get(i).bounds();
      int back = x.length - 1 - i;
      x[i] = banded.get(i).kmax();
      x[back] = x[i];
      y[i] = OFF_THE_PLOT.clamp(Objects.requireNonNull(bounds.low()));
      y[back] = Objects.requireNonNullElse(bounds.high(), OFF_THE_PLOT.max());
    }
    return Series.of(name, style.as(Mark.AREA), x, y).atRatio(r);
  }

  private Series line(String name, Style style, IntPredicate drawn) {
    int[] kept =
        IntStream.range(0, nodes.size())
            .filter(i -> drawn.test(i) || (i > 0 && drawn.test(i - 1)))
            .toArray();
    return Series.of(
            name,
            style,
            Arrays.stream(kept).mapToDouble(i -> nodes.get(i).kmax()).toArray(),
            Arrays.stream(kept)
                .mapToDouble(i -> drawn.test(i) ? nodes.get(i).rate() : Double.NaN)
                .toArray())
        .atRatio(r);
  }
}
