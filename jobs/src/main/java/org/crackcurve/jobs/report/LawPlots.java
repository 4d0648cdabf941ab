package org.crackcurve.jobs.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.advise.Classes;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.PointLaws;
import org.crackcurve.curve.Setting;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.curve.SingularPoint.Kind;
import org.crackcurve.curve.Values;
import org.crackcurve.curve.Zone;
import org.crackcurve.exchange.Material;
import org.crackcurve.jobs.plot.Axis;
import org.crackcurve.jobs.plot.Plot;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.jobs.plot.Style.Mark;
import org.crackcurve.locate.RecordPoint.Origin;
import org.crackcurve.locate.Segment;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;

/** Each law of a singular point, over the points of the records. */
record LawPlots(String name, Material material, List<Findings> records) {
  private static final int STEPS = 40;

  /** Lines that differ by a smaller share would be drawn on each other. */
  private static final double SAME = 0.01;

  private static final Axis.Scale KMAX = Axis.Scale.log("Kmax (MPa·√m)");
  private static final Axis.Scale RATE = Plot.Builder.rates(UnitSystem.SI);

  /** Gives a quantity by a material's coefficients, or NaN if they lack it. */
  private interface Formula {
    double of(MaterialCurve curve, Setting at);
  }

  /** A record's own value of a quantity. */
  private record Seen(double value, Origin origin) {}

  /** Returns a plot for each quantity that a record shows or a law has. */
  List<Plot> all() {
    boolean thicknesses =
        Classes.ofThicknesses(records.stream().map(found -> found.record().thickness()), 2).size()
            > 1;
    return Stream.of(
            plot(
                "threshold",
                KMAX,
                false,
                point(Kind.THRESHOLD, SingularPoint::kmax),
                kmaxOf(Kind.THRESHOLD)),
            plot(
                "inflexion",
                KMAX,
                false,
                point(Kind.INFLEXION, SingularPoint::kmax),
                (curve, at) -> Math.pow(10, PointLaws.logInflexion(values(curve), at))),
            plot(
                "rate at the inflexion",
                RATE,
                false,
                point(Kind.INFLEXION, SingularPoint::rate),
                (curve, at) -> Math.pow(10, PointLaws.logInflexionRate(values(curve), at))),
            plot(
                "slope of the inflexion line",
                Axis.Scale.linear("Slope"),
                false,
                LawPlots::inflexionSlope,
                (curve, at) -> PointLaws.inflexionSlope(values(curve), at)),
            plot(
                "rate at the transition start",
                RATE,
                thicknesses,
                point(Kind.TRANSITION_START, SingularPoint::rate),
                (curve, at) -> Math.pow(10, PointLaws.logTransitionRate(values(curve), at))),
            plot(
                "Kc onset",
                KMAX,
                thicknesses,
                point(Kind.KC_ONSET, SingularPoint::kmax),
                kmaxOf(Kind.KC_ONSET)))
        .filter(plot -> !plot.series().isEmpty())
        .toList();
  }

  private Plot plot(
      String quantity,
      Axis.Scale y,
      boolean byThickness,
      Function<Findings, Optional<Seen>> seen,
      Formula formula) {
    Plot.Builder plot =
        new Plot.Builder(
            name + ": " + quantity,
            byThickness ? Axis.Scale.log("Thickness (mm)") : Axis.Scale.linear("R"),
            y);
    for (Findings found : records) {
      StoredRecord record = found.record();
      Double x = byThickness ? record.thickness() : Double.valueOf(record.r());
      if (x != null) {
        seen.apply(found)
            .ifPresent(
                one ->
                    plot.add(
                        Shown.series(
                            one.origin().id(),
                            RecordCard.style(one.origin(), Kind.INFLEXION),
                            record,
                            new double[] {x},
                            new double[] {one.value()})));
      }
    }
    DataRange range = material.first().range();
    double[] x = byThickness ? steps(Objects.requireNonNull(range.thickness())) : steps(range.r());
    for (Law law : List.of(Law.SINGULAR_POINT, Law.REGRESSION)) {
      MaterialCurve curve = material.laws().get(law);
      if (curve != null) {
        lines(curve, byThickness, x, formula).forEach(plot::add);
      }
    }
    return plot.build();
  }

  /** Against thickness, a law that also moves with R is drawn at both ends of the tested R. */
  private static List<Series> lines(
      MaterialCurve curve, boolean byThickness, double[] x, Formula formula) {
    boolean published = curve.law() == Law.SINGULAR_POINT;
    String name = published ? "published curve" : "regression";
    Style style =
        published ? Style.of(Mark.LINE, Style.BLUE) : Style.of(Mark.THIN_LINE, Style.GREY);
    DataRange range = curve.range();
    if (!byThickness) {
      return List.of(
          Series.function(
              name, style, x, r -> formula.of(curve, Setting.of(range.thicknessFor(null), r))));
    }
    BiFunction<String, Double, Series> atRatio =
        (words, r) -> Series.function(words, style, x, t -> formula.of(curve, Setting.of(t, r)));
    Series low = atRatio.apply(name, range.r().min());
    Series high = atRatio.apply(name, range.r().max());
    return IntStream.range(0, x.length)
            .noneMatch(i -> Math.abs(high.y()[i] / low.y()[i] - 1) > SAME)
        ? List.of(low)
        : List.of(
            Series.of("published, " + Figures.conditions(range.r().min(), null), style, x, low.y()),
            Series.of(
                "published, " + Figures.conditions(range.r().max(), null),
                Style.of(Mark.LINE, Style.VERMILION),
                x,
                high.y()));
  }

  /** At a single R, a law is a short stroke through it. */
  private static double[] steps(Interval range) {
    double margin = range.width() > 0 ? 0 : Math.min(0.05, (1 - range.max()) / 2);
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> range.min() - margin + (range.width() + 2 * margin) * i / STEPS)
        .toArray();
  }

  private static Values values(MaterialCurve curve) {
    return curve.coefficients().values();
  }

  private static Formula kmaxOf(Kind kind) {
    return (curve, at) ->
        Math.pow(10, curve.at(at.thickness(), at.r()).logKmax(kind).orElse(Double.NaN));
  }

  private static Function<Findings, Optional<Seen>> point(
      Kind kind, ToDoubleFunction<SingularPoint> value) {
    return found ->
        found.singularPoints().stream()
            .filter(point -> point.at().kind() == kind)
            .findFirst()
            .map(point -> new Seen(value.applyAsDouble(point.at()), point.origin()));
  }

  private static Optional<Seen> inflexionSlope(Findings found) {
    return found.segments().stream()
        .filter(segment -> segment.zone() == Zone.INFLEXION)
        .findFirst()
        .map(Segment::line)
        .map(line -> new Seen(line.slope(), Origin.MEASURED));
  }
}
