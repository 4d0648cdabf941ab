package org.crackcurve.jobs.report;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.browse.Cloud;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.KcEffect;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.Term;
import org.crackcurve.jobs.plot.Axis;
import org.crackcurve.jobs.plot.Plot;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.jobs.plot.Style.Mark;
import org.crackcurve.units.UnitSystem;

/** The points of a material, divided by its curve or by the lines under its Kc effect. */
record ResidualPlots(String name, MaterialCurve material, Shown shown) {
  /** The Kc effect is shown from this share of its onset on, to show that it starts from 1. */
  private static final double BEFORE_ONSET = 0.6;

  /** An axis of residuals reaches at least so many decades, so that small ones look small. */
  private static final double NEGLIGIBLE = 0.05;

  private static final int STEPS = 60;
  private static final Style ZERO = Style.of(Mark.THIN_LINE, Style.BLACK);

  Plot kcEffect() {
    Plot.Builder plot =
        new Plot.Builder(
            name + ": Kc effect",
            Axis.Scale.log("Kmax over the Kc onset"),
            Axis.Scale.log("Rate over that without the Kc effect"));
    MaterialCurve without = material.with(material.coefficients().without(Term.KC_EFFECT));
    List<Shown.Group> groups = Shown.byThickness(shown.records(), Style.GROUPS - 1);
    for (int i = 0; i < groups.size(); i++) {
      Shown.Group group = groups.get(i);
      double furthest = 0;
      for (Findings found : group.records()) {
        StoredRecord record = found.record();
        double onset = Math.pow(10, effect(record).logOnset());
        Curve lines = without.at(record.thickness(), record.r());
        Cloud points = shown.points(found);
        int[] near =
            IntStream.range(0, points.size())
                .filter(j -> points.kmax()[j] >= BEFORE_ONSET * onset)
                .toArray();
        double[] x = Arrays.stream(near).mapToDouble(j -> points.kmax()[j] / onset).toArray();
        plot.add(
            Shown.series(
                group.name(),
                Style.group(Mark.DOTS, i),
                record,
                x,
                Arrays.stream(near)
                    .mapToDouble(j -> points.rate()[j] / lines.rate(points.kmax()[j]))
                    .toArray()));
        furthest = Math.max(furthest, Arrays.stream(x).max().orElse(0));
      }
      KcEffect effect = effect(group.typical());
      double end = furthest;
      double[] x =
          IntStream.rangeClosed(0, end > 0 ? STEPS : -1)
              .mapToDouble(j -> BEFORE_ONSET * Math.pow(end / BEFORE_ONSET, (double) j / STEPS))
              .toArray();
      plot.addClipped(
          Series.function(
              group.name(),
              Style.group(Mark.LINE, i),
              x,
              share -> Math.pow(10, effect.logFactor(effect.logOnset() + Math.log10(share)))));
    }
    return plot.build();
  }

  /** Returns the residual of each point against K, and the mean of each record against R. */
  List<Plot> residuals() {
    Plot.Builder ofPoints =
        Plot.Builder.againstK(
            name + ": residuals of points",
            UnitSystem.SI,
            Axis.Scale.linear("Measured minus curve (decades)"));
    List<Shown.Group> ratios = Shown.byRatio(shown.records(), Style.GROUPS);
    for (int i = 0; i < ratios.size(); i++) {
      for (Findings found : ratios.get(i).records()) {
        Cloud points = shown.points(found);
        ofPoints.add(
            Shown.series(
                ratios.get(i).name(),
                Style.group(Mark.DOTS, i),
                found.record(),
                points.kmax(),
                residuals(found.record(), points)));
      }
    }
    shown
        .records()
        .forEach(
            found ->
                ofPoints.add(
                    Shown.series(
                        RecordCard.WILD,
                        RecordCard.WILD_STYLE,
                        found.record(),
                        found.wild().kmax(),
                        residuals(found.record(), found.wild()))));
    Plot.Builder ofRecords =
        new Plot.Builder(
            name + ": bias of records",
            Axis.Scale.linear("R"),
            Axis.Scale.linear("Mean residual (decades)"));
    List<Shown.Group> thicknesses = Shown.byThickness(shown.records(), Style.GROUPS - 1);
    for (int i = 0; i < thicknesses.size(); i++) {
      for (Findings found : thicknesses.get(i).records()) {
        double[] bias = {Objects.requireNonNullElse(found.bias(), Double.NaN)};
        ofRecords.add(
            Shown.series(
                thicknesses.get(i).name(),
                Style.group(Mark.HOLLOW, i),
                found.record(),
                new double[] {found.record().r()},
                bias));
      }
    }
    Interval r = material.range().r();
    double[] ends = {r.min() - 0.05, r.max() + 0.05};
    double[] least = {-NEGLIGIBLE, NEGLIGIBLE};
    ofRecords
        .reaching(Series.of("", ZERO, ends, least))
        .addClipped(Series.of("", ZERO, new double[] {ends[0] - 1, ends[1] + 1}, new double[2]));
    ofPoints.reaching(Series.of("", ZERO, new double[0], least));
    ofPoints.addClipped(Series.of("", ZERO, new double[] {1e-3, 1e4}, new double[2]));
    return Stream.of(ofPoints.build(), ofRecords.build())
        .filter(plot -> plot.series().size() > 1)
        .toList();
  }

  private double[] residuals(StoredRecord record, Cloud points) {
    Curve curve = material.at(record.thickness(), record.r());
    return IntStream.range(0, points.size())
        .mapToDouble(j -> Math.log10(points.rate()[j] / curve.rate(points.kmax()[j])))
        .toArray();
  }

  private KcEffect effect(StoredRecord record) {
    return material.at(record.thickness(), record.r()).kcEffect().orElseThrow();
  }
}
