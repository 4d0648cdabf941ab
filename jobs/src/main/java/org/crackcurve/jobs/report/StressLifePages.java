package org.crackcurve.jobs.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.browse.StoredSn;
import org.crackcurve.curve.Band;
import org.crackcurve.curve.Interval;
import org.crackcurve.jobs.export.FileNames;
import org.crackcurve.jobs.export.Rows;
import org.crackcurve.jobs.html.Block;
import org.crackcurve.jobs.html.Decimals;
import org.crackcurve.jobs.html.Frame;
import org.crackcurve.jobs.html.Link;
import org.crackcurve.jobs.plot.Axis;
import org.crackcurve.jobs.plot.Plot;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.model.Spelling;
import org.crackcurve.store.Run;
import org.crackcurve.stresslife.Basis;
import org.crackcurve.stresslife.Basquin;
import org.crackcurve.units.Figures;

/** The list of a run's stress-life records, and a page of plots for each of their materials. */
public final class StressLifePages {

  private final List<StoredSn> records;
  private final Map<String, List<StoredSn.Point>> points;
  private final Map<String, List<StoredSn>> byPath;

  StressLifePages(Run run) throws IOException {
    records = StoredSn.of(run);
    points = StoredSn.points(run);
    byPath =
        records.stream()
            .collect(
                Collectors.groupingBy(StressLifePages::path, TreeMap::new, Collectors.toList()));
  }

  boolean isEmpty() {
    return records.isEmpty();
  }

  List<String> paths() {
    return isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(Paths.STRESS_LIFE), byPath.keySet().stream()).toList();
  }

  Optional<String> page(Frame frame, String path) {
    if (path.equals(Paths.STRESS_LIFE) && !isEmpty()) {
      return Optional.of(
          frame.page(path, "Stress-life records", page -> summarise(page).finder(rows(records))));
    }
    return Optional.ofNullable(byPath.get(path))
        .map(
            own ->
                frame.page(
                    path,
                    Spelling.best(own.stream().map(StoredSn::material)) + ": stress-life",
                    page -> fill(page, own)));
  }

  Block summarise(Block block) {
    return block.text(
        new Link(Figures.count(records.size(), "stress-life record"), Paths.STRESS_LIFE),
        ": "
            + records.stream().filter(one -> one.curve() != null).count()
            + " with a Basquin curve, and "
            + records.stream().filter(one -> one.limit() != null).count()
            + " with a staircase limit.");
  }

  private void fill(Block page, List<StoredSn> own) {
    page.table(rows(own));
    page.text(
        "Solid marks are failures, hollow ones run-outs, and grey crosses failures that the fit"
            + " leaves out. The line is the median, amplitude = A·N^B, over the stresses of the"
            + " failures. The band holds 90% of the lives. A dashed line is the staircase limit.");
    page.figures(own.stream().map(this::plot).toList());
  }

  private Plot plot(StoredSn record) {
    Basis basis = record.notch().basis();
    Plot.Builder plot =
        new Plot.Builder(
            "Record "
                + record.name()
                + ", "
                + Figures.conditions(record.r(), null)
                + (record.synthetic() ? " (synthetic)" : ""),
            Axis.Scale.log("Cycles"),
            Axis.Scale.log(
                (basis == Basis.UNSTATED
                        ? "Stress"
                        : basis == Basis.NET ? "Net stress" : "Gross stress")
                    + " amplitude (MPa)"));
    Style style = Style.of(Style.Mark.SOLID, Style.BLUE);
    Basquin curve = record.curve();
    Interval range = record.amplitudes();
    if (curve != null && range != null) {
      double[] cycles = {curve.cycles(range.max()), curve.cycles(range.min())};
      double edge = Math.pow(10, Band.NINETY_PERCENT * curve.scatter());
      plot.addClipped(
          Series.of(
              "",
              style.as(Style.Mark.AREA),
              new double[] {cycles[0] / edge, cycles[1] / edge, cycles[1] * edge, cycles[0] * edge},
              new double[] {range.max(), range.min(), range.min(), range.max()}));
      plot.add(
          Series.of(
              "", style.as(Style.Mark.LINE), cycles, new double[] {range.max(), range.min()}));
    }
    if (record.limit() != null && record.runout() != null) {
      plot.add(
          Series.of(
              "",
              Style.of(Style.Mark.DASHED_LINE, Style.VERMILION),
              new double[] {record.runout() / 10, record.runout()},
              new double[] {record.limit(), record.limit()}));
    }
    List<StoredSn.Point> all = points.getOrDefault(record.id(), List.of());
    plot.add(marks(all, point -> point.failed() && !point.outlier(), style));
    plot.add(
        marks(
            all,
            point -> !point.failed(),
            new Style(Style.Mark.HOLLOW, Style.VERMILION, Style.Symbol.TRIANGLE)));
    plot.add(
        marks(
            all,
            StoredSn.Point::outlier,
            new Style(Style.Mark.SOLID, Style.GREY, Style.Symbol.CROSS)));
    return plot.build();
  }

  private static Series marks(
      List<StoredSn.Point> all, Predicate<StoredSn.Point> which, Style style) {
    List<StoredSn.Point> some = all.stream().filter(which).toList();
    return Series.of(
        "",
        style,
        some.stream().mapToDouble(StoredSn.Point::cycles).toArray(),
        some.stream().mapToDouble(StoredSn.Point::amplitude).toArray());
  }

  private static Rows rows(List<StoredSn> records) {
    Rows rows =
        new Rows(
            "Material",
            "Record",
            "R",
            "Notch and conditions",
            "A (MPa)",
            "B",
            "Scatter (decades)",
            "Limit, amplitude (MPa)",
            "Reason and notes");
    for (StoredSn one : records) {
      Optional<Basquin> curve = Optional.ofNullable(one.curve());
      rows.add(
          new Link(one.material(), path(one)),
          one.name(),
          one.r(),
          (one.notch().label() + " " + one.conditions()).strip(),
          curve.map(Basquin::a).orElse(null),
          curve.map(Basquin::b).orElse(null),
          curve.map(Basquin::scatter).map(Decimals::decades).orElse(null),
          one.limit(),
          Stream.of(one.synthetic() ? "synthetic" : "", one.reason(), one.notes())
              .filter(words -> !words.isEmpty())
              .collect(Collectors.joining("; ")));
    }
    return rows;
  }

  private static String path(StoredSn record) {
    return "stress-life/" + FileNames.unique(Spelling.key(record.material())) + ".html";
  }
}
