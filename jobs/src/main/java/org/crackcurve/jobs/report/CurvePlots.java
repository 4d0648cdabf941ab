package org.crackcurve.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.advise.Classes;
import org.crackcurve.browse.Cloud;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.EffectiveK;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.RateTable;
import org.crackcurve.jobs.plot.Axis;
import org.crackcurve.jobs.plot.CurveSeries;
import org.crackcurve.jobs.plot.Plot;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.jobs.plot.Style.Mark;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;

/** A material's curves on its points. */
record CurvePlots(String name, Tabulated curves, Shown shown) {
  /** With more curves in a plot, their bands cannot be told apart. */
  private static final int MOST_CURVES = 4;

  /** Returns plots by R at each thickness, and then one by thickness at the R that has the most. */
  List<Plot> onPoints() {
    List<Plot> plots = new ArrayList<>();
    for (Shown.Group thickness : Shown.byThickness(shown.records(), Classes.MOST_THICKNESSES)) {
      List<Shown.Group> ratios = Shown.byRatio(thickness.records(), Classes.MOST_RATIOS);
      int panels = (ratios.size() + MOST_CURVES - 1) / MOST_CURVES;
      // Neighbouring ratios go to different plots, where they do not hide each other.
      for (int panel = 0; panel < panels; panel++) {
        plots.add(
            plot(
                name + ", " + thickness.name(),
                IntStream.iterate(panel, i -> i < ratios.size(), i -> i + panels)
                    .mapToObj(ratios::get)
                    .toList()));
      }
    }
    Shown.byRatio(shown.records(), Classes.MOST_RATIOS).stream()
        .map(
            ratio ->
                Map.entry(
                    ratio.name(), Shown.byThickness(ratio.records(), Classes.MOST_THICKNESSES)))
        .filter(ratio -> ratio.getValue().size() > 1)
        .max(Comparator.comparingInt(ratio -> ratio.getValue().size()))
        .ifPresent(
            ratio ->
                plots.add(
                    plot(
                        name + ", " + ratio.getKey() + ", by thickness",
                        Cloud.spread(ratio.getValue().size(), MOST_CURVES)
                            .mapToObj(ratio.getValue()::get)
                            .toList())));
    return plots;
  }

  /** Returns curves over the tested R, for a material that has no records here. */
  Plot alone() {
    DataRange range = curves.material().range();
    Double thickness = range.defaultThickness();
    Plot.Builder plot = Plot.Builder.ofRates(name + Figures.andThickness(thickness), UnitSystem.SI);
    List<Double> usual = RateTable.usualRatios(range);
    int[] picked = Cloud.spread(usual.size(), MOST_CURVES).toArray();
    for (int i = 0; i < picked.length; i++) {
      double r = usual.get(picked[i]);
      draw(
          plot::add,
          plot,
          curves.at(thickness, r),
          Figures.conditions(r, null),
          Style.group(Mark.LINE, i));
    }
    return plot.build();
  }

  /** Returns all points against effective K, on which the Paris zones of every R are one line. */
  Plot collapse() {
    MaterialCurve material = curves.material();
    Plot.Builder plot =
        new Plot.Builder(
            name + ", on effective K",
            Axis.Scale.log("Effective K (MPa·√m)"),
            Plot.Builder.rates(UnitSystem.SI));
    List<Shown.Group> ratios = Shown.byRatio(shown.records(), Style.GROUPS);
    for (int i = 0; i < ratios.size(); i++) {
      for (Findings found : ratios.get(i).records()) {
        StoredRecord record = found.record();
        Cloud points = shown.points(found);
        double[] x =
            Arrays.stream(points.kmax())
                .map(new EffectiveK(material, record.thickness(), record.r()))
                .toArray();
        plot.add(
            Shown.series(
                ratios.get(i).name(), Style.group(Mark.DOTS, i), record, x, points.rate()));
      }
    }
    StoredRecord typical = Shown.byRatio(shown.records(), 1).get(0).typical();
    EffectiveK effective = new EffectiveK(material, typical.thickness(), typical.r());
    CurveSeries curve = curves.at(typical.thickness(), typical.r());
    String label = "curve, " + Figures.conditions(typical.r(), typical.thickness());
    Style black = Style.of(Mark.LINE, Style.BLACK);
    Stream.of(curve.supported(label, black), curve.extrapolated(label, black))
        .forEach(
            line ->
                plot.addClipped(
                    Series.of(
                        label,
                        line.style(),
                        Arrays.stream(line.x()).map(effective).toArray(),
                        line.y())));
    return plot.build();
  }

  private Plot plot(String title, List<Shown.Group> groups) {
    Plot.Builder plot = Plot.Builder.ofRates(title, UnitSystem.SI);
    for (int i = 0; i < groups.size(); i++) {
      Shown.Group group = groups.get(i);
      Style style = Style.group(Mark.DOTS, i);
      for (Findings found : group.records()) {
        Cloud points = shown.points(found);
        plot.add(Shown.series(group.name(), style, found.record(), points.kmax(), points.rate()));
      }
      Interval tested =
          Interval.of(
              group.records().stream()
                  .flatMapToDouble(found -> Arrays.stream(found.measured().kmax())));
      CurveSeries curve = curves.at(group.typical().thickness(), group.typical().r()).near(tested);
      plot.reaching(curve.middle());
      draw(plot::addClipped, plot, curve, group.name(), style);
    }
    groups.stream()
        .flatMap(group -> group.records().stream())
        .forEach(
            found ->
                plot.add(
                    Shown.series(
                        RecordCard.WILD,
                        RecordCard.WILD_STYLE,
                        found.record(),
                        found.wild().kmax(),
                        found.wild().rate())));
    return plot.build();
  }

  private static void draw(
      Consumer<Series> lines, Plot.Builder plot, CurveSeries curve, String name, Style style) {
    lines.accept(curve.supported(name, style));
    lines.accept(curve.extrapolated(name, style));
    plot.addClipped(curve.band(name, style));
  }
}
