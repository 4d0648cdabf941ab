package org.crackcurve.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Coverage;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.CurveNode;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Grid;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.Setting;
import org.crackcurve.curve.Values;
import org.crackcurve.curve.Zone;
import org.crackcurve.homogenise.Bins;
import org.crackcurve.numerics.Moments;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.Family;

/**
 * The bins of records that share a material and, closely enough, a thickness and R, averaged into
 * cells. Abscissae are log10 Kmax and ordinates log10 rate.
 *
 * @param setting at which its curve is evaluated
 * @param records how many independent records it is worth
 * @param noise the variance of one point about its own record's trend
 * @param density how many points of one record stray from a curve together
 */
record Group(
    String material,
    Setting setting,
    Coverage coverage,
    List<Cell> cells,
    int members,
    double records,
    double noise,
    double density) {

  /** The mean of some points, and their number times their records' weights. */
  record Cell(double x, double y, double mass) {}

  /** A record strays from any curve over about this many decades of K at a time. */
  static final double STRAYING_LENGTH = 0.2;

  /** Thicknesses must differ by this many decades for any law to vary with them. */
  private static final double LEAST_THICKNESS_SPAN = 0.1;

  /** No test is cleaner than this, in decades. It keeps exact data from having infinite weight. */
  private static final double LEAST_NOISE = 0.01;

  /**
   * Averages records. It is their distances from {@code guide} that are averaged, so that a wide
   * cell neither rounds a corner nor blurs the differences in R and thickness within the group.
   *
   * @param nodesPerCell the width of a cell, in grid nodes
   */
  static Group of(List<Evidence> members, MaterialCurve guide, int nodesPerCell) {
    double r = mean(members, Evidence::r);
    DataRange range = guide.range();
    double thickness =
        Math.exp(mean(members, one -> Math.log(range.thicknessFor(one.conditions().thickness()))));
    Interval span = Family.hull(members, one -> one.bins().span());
    int first = Math.floorDiv(Grid.nearest(span.min()), nodesPerCell);
    Moments[] sums = new Moments[Math.floorDiv(Grid.nearest(span.max()), nodesPerCell) - first + 1];
    Arrays.fill(sums, Moments.NONE);
    for (Evidence record : members) {
      Bins bins = record.bins();
      Curve own = record.on(guide);
      for (int i = 0; i < bins.size(); i++) {
        int cell = Math.floorDiv(Grid.nearest(bins.x(i)), nodesPerCell) - first;
        sums[cell] =
            sums[cell].plus(
                bins.x(i),
                bins.y(i) - cappedLogRate(own, bins.x(i)),
                record.weight() * bins.count(i));
      }
    }
    Curve middle = guide.at(thickness, r);
    double total = members.stream().mapToDouble(Evidence::weight).sum();
    return new Group(
        guide.name(),
        Setting.of(thickness, r),
        coverage(members),
        Arrays.stream(sums)
            .filter(sum -> sum.w() > 0)
            .map(
                sum ->
                    new Cell(
                        sum.meanX(), sum.meanY() + cappedLogRate(middle, sum.meanX()), sum.w()))
            .toList(),
        members.size(),
        total / mean(members, Evidence::weight),
        mean(members, one -> Math.pow(Math.max(LEAST_NOISE, one.bins().scatter()), 2)),
        mean(members, Group::density));
  }

  double r() {
    return setting.r();
  }

  Interval span() {
    return new Interval(cells.get(0).x(), cells.get(cells.size() - 1).x());
  }

  /** Returns the log10 rates that its records have measured. */
  Interval logRates() {
    return Objects.requireNonNull(coverage.rate()).map(Math::log10);
  }

  Curve on(Values values) {
    return values.curve(setting);
  }

  Curve on(Map<String, Coefficients> curves) {
    return on(Objects.requireNonNull(curves.get(material)).values());
  }

  /** Returns the zones of its curve in which it has cells. */
  Set<Zone> zones(Map<String, Coefficients> curves) {
    Curve curve = on(curves);
    return cells.stream()
        .map(cell -> curve.zone(Math.pow(10, cell.x())))
        .collect(Collectors.toSet());
  }

  static boolean coverThickness(List<Group> groups) {
    return logThicknesses(groups).width() >= LEAST_THICKNESS_SPAN;
  }

  static Interval logThicknesses(List<Group> groups) {
    return Interval.of(groups.stream().mapToDouble(group -> group.setting().logThickness()));
  }

  /** Beyond fracture a guide says nothing, and would swamp the data in rounding. */
  static double cappedLogRate(Curve guide, double x) {
    return Math.min(guide.logRate(x), Math.log10(CurveNode.HIGHEST_RATE));
  }

  private static double density(Evidence record) {
    Bins bins = record.bins();
    return Math.max(1, bins.points() * Math.min(1, STRAYING_LENGTH / bins.span().width()));
  }

  private static Coverage coverage(List<Evidence> members) {
    return new Coverage(
        Interval.of(members.stream().mapToDouble(Evidence::r)),
        Family.thicknesses(members).orElse(null),
        Family.hull(members, Evidence::kmax),
        Family.hull(members, Evidence::rate));
  }

  private static double mean(List<Evidence> members, ToDoubleFunction<Evidence> value) {
    double first = value.applyAsDouble(members.get(0));
    // Averaging the differences gives equal values back exactly.
    return first
        + members.stream()
                .mapToDouble(one -> one.weight() * (value.applyAsDouble(one) - first))
                .sum()
            / members.stream().mapToDouble(Evidence::weight).sum();
  }
}
