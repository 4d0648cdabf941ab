package org.crackcurve.regress;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.RatioLaw;
import org.crackcurve.curve.Zone;
import org.crackcurve.locate.Parameter;
import org.crackcurve.locate.Shape;
import org.crackcurve.locate.Stretch;
import org.crackcurve.numerics.Medians;
import org.crackcurve.numerics.Sample;

/**
 * The inflexion line across R.
 *
 * @param rates the log rates at which the family's inflexion zone usually starts and ends
 */
record InflexionLaw(Map<Coefficient, Estimate> estimates, Interval rates) {
  private static final Trend.Rule RATE =
      new Trend.Rule("R", 0.25, 0, new Interval(-1.5, 1.5), true);
  private static final Trend.Rule SLOPE = new Trend.Rule("R", 0.25, 0, new Interval(-4, 4), true);

  static Optional<InflexionLaw> fit(List<Evidence> records) {
    List<LineSample> lines =
        records.stream().flatMap(record -> LineSample.of(record, Zone.INFLEXION).stream()).toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    List<LineSample> whole = preferring(lines, shape -> shape.knee() == Shape.Knee.BOTH);
    Trend rate = Trend.fit(samples(whole, Evidence::r, line -> rates(line).middle()), RATE);
    Trend slope =
        Trend.fit(samples(lines, Evidence::r, line -> stretch(line).line().slope()), SLOPE);
    double flattest =
        lines.stream().mapToDouble(line -> stretch(line).line().slope()).min().orElseThrow();
    // Each record's point slides along its line to the regressed rate, so that the scatter of the
    // rates does not leak into the law for K, and a record with half a knee counts too.
    Trend k =
        Trend.fit(
            samples(
                lines,
                record -> RatioLaw.abscissa(record.r()),
                line ->
                    line.withSlope(Math.max(flattest, slope.at(line.record().r())))
                        .reaches(rate.at(line.record().r()))),
            Trend.K_AGAINST_R);
    String note =
        whole.get(0).record().shape().knee() == Shape.Knee.BOTH
            ? ""
            : "no record shows both ends: the middle of the part that is seen";
    Map<Coefficient, Estimate> estimates =
        Map.of(
            Coefficient.INFLEXION_A, k.constant().withNote(note),
            Coefficient.INFLEXION_B, k.slope(),
            Coefficient.INFLEXION_CV, rate.constant().withNote(note),
            Coefficient.INFLEXION_NV, rate.slope().withValue(rate.slope().value() * Math.log(10)),
            Coefficient.INFLEXION_CP,
                Estimate.within(
                    new Interval(1, Double.POSITIVE_INFINITY),
                    slope.intercept().value(),
                    slope.intercept().records()),
            Coefficient.INFLEXION_NP, slope.slope().withValue(0 - slope.slope().value()));
    return Optional.of(
        new InflexionLaw(
            estimates,
            new Interval(
                Medians.weighted(
                    samples(
                        preferring(lines, Shape::hasLowerLine),
                        Evidence::r,
                        line -> rates(line).min())),
                Medians.weighted(
                    samples(
                        preferring(lines, Shape::hasInflexionEnd),
                        Evidence::r,
                        line -> rates(line).max())))));
  }

  private static List<LineSample> preferring(List<LineSample> lines, Predicate<Shape> wanted) {
    List<LineSample> some =
        lines.stream().filter(line -> wanted.test(line.record().shape())).toList();
    return some.isEmpty() ? lines : some;
  }

  private static List<Sample> samples(
      List<LineSample> lines, ToDoubleFunction<Evidence> x, ToDoubleFunction<LineSample> y) {
    return lines.stream()
        .map(
            line ->
                new Sample(x.applyAsDouble(line.record()), y.applyAsDouble(line), line.weight()))
        .toList();
  }

  private static Stretch stretch(LineSample line) {
    return line.record().stretch(Zone.INFLEXION).orElseThrow();
  }

  /** Returns the log rates at the ends of a record's inflexion zone, or of the part that it has. */
  private static Interval rates(LineSample line) {
    Evidence record = line.record();
    Stretch stretch = stretch(line);
    Interval span = record.bins().span();
    double end =
        record.shape().hasInflexionEnd()
            ? record.model().orElseThrow().get(Parameter.INFLEXION_END)
            : span.max();
    return new Interval(stretch.line().at(span.clamp(stretch.from())), stretch.line().at(end));
  }
}
