package org.crackcurve.jobs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crackcurve.browse.Cloud;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.browse.StoredReject;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.Line;
import org.crackcurve.curve.SingularPoint.Kind;
import org.crackcurve.jobs.export.CurveSheet;
import org.crackcurve.jobs.export.Rows;
import org.crackcurve.jobs.html.Block;
import org.crackcurve.jobs.html.Decimals;
import org.crackcurve.jobs.html.Link;
import org.crackcurve.jobs.html.Marked;
import org.crackcurve.jobs.plot.CurveSeries;
import org.crackcurve.jobs.plot.Plot;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.jobs.plot.Style.Mark;
import org.crackcurve.locate.RecordPoint.Origin;
import org.crackcurve.locate.Segment;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * The page of one record.
 *
 * @param hasMaterial whether its material has a page
 */
record RecordCard(Findings found, boolean hasMaterial) {
  static final String WILD = "wild, not fitted";
  static final Style WILD_STYLE = new Style(Mark.HOLLOW, Style.GREY, Style.Symbol.CROSS);

  private static final int MOST_POINTS = 2000;
  private static final int MOST_REJECTS = 20;

  /** A zone's line is drawn this factor of K beyond its ends, so that its corners show. */
  private static final double LINE_OVERHANG = 1.12;

  static String title(StoredRecord record) {
    return "Record " + record.name();
  }

  /** Draws a record's singular point by its origin. */
  static Style style(Origin origin, Kind kind) {
    return Style.point(
        origin == Origin.ESTIMATED ? Mark.HOLLOW : Mark.SOLID,
        origin == Origin.MANUAL ? Style.VERMILION : Style.BLACK,
        kind);
  }

  /** Takes the curves of its material, unless it is rejected. */
  void fill(Block page, @Nullable Tabulated curves, List<StoredReject> rejects, boolean live) {
    page.warnings(warnings(rejects));
    if (curves == null) {
      page.facts(facts(false)).text("A store keeps no points of a rejected record.");
      return;
    }
    Block columns = page.part("columns");
    Cloud measured = found.measured().thinned(MOST_POINTS);
    Block left = columns.part("main").abscissaSwitch().figures(List.of(own(measured)));
    if (found.measured().size() > MOST_POINTS) {
      left.text("The plots show " + MOST_POINTS + " of its points, evenly picked.");
    }
    OverrideLines.fill(columns.part("side").facts(facts(live)), found);
    page.section("curve", "The material's curve")
        .part("columns")
        .part("main")
        .figures(List.of(against(measured, curves)));

    singularPoints(page.section("singular-points", "Singular points"));
    zones(page.section("zones", "Zones"));
  }

  private List<String> warnings(List<StoredReject> rejects) {
    StoredRecord record = found.record();
    List<String> warnings = new ArrayList<>();
    rejects.stream()
        .limit(MOST_REJECTS)
        .forEach(
            one ->
                warnings.add(
                    (record.accepted() ? "Left out at line " + one.line() : "Rejected")
                        + " ("
                        + one.code()
                        + "): "
                        + one.message()
                        + "."));
    if (rejects.size() > MOST_REJECTS) {
      warnings.add("The page of rejects has " + (rejects.size() - MOST_REJECTS) + " more.");
    }
    if (record.synthetic()) {
      warnings.add("This record is synthetic. It was not measured.");
    }
    record.flags().forEach(flag -> warnings.add(flag.id() + ": " + FlagWords.of(flag) + "."));
    return warnings;
  }

  private Map<String, @Nullable Object> facts(boolean withGenerator) {
    StoredRecord record = found.record();
    Double thickness = record.thickness();
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put(
        "Material",
        hasMaterial
            ? new Link(record.material(), Paths.material(record.material()))
            : record.material());
    facts.put("Label", record.label());
    facts.put("R", record.r());
    facts.put("Thickness", thickness == null ? "unknown" : Figures.of(thickness) + " mm");
    record
        .setting()
        .forEach(
            (name, value) ->
                facts.put(
                    name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), value));
    facts.put("Source", RecordList.place(record));
    facts.put("Points", record.pointCount());
    facts.put("Weight", record.accepted() ? new Decimals(record.weight(), 2, "") : null);
    facts.put("Scatter", decades(record.scatter()));
    facts.put("Error of the curve", decades(record.fitError()));
    facts.put("Bias", decades(found.bias()));
    facts.put(
        "E647 threshold",
        record.threshold() == null ? null : "ΔK = " + Figures.of(record.threshold()) + " MPa·√m");
    facts.put("Id", record.id());
    if (withGenerator) {
      facts.put(
          "Curve",
          new Link(
              "Open in the generator",
              Paths.GENERATOR
                  + Paths.query(
                      Map.of(
                          "material",
                          record.material(),
                          "r",
                          Figures.of(record.r(), 8),
                          "thickness",
                          thickness == null ? "" : Figures.of(thickness, 8)))));
    }
    return facts;
  }

  private static @Nullable Decimals decades(@Nullable Double value) {
    return value == null ? null : new Decimals(value, 3, " decades");
  }

  /** Draws the points with what was found in this record alone. */
  private Plot own(Cloud measured) {
    double r = found.record().r();
    Plot.Builder plot = points(found.record().material(), measured);
    plot.addClipped(cloud("homogenised", Style.of(Mark.SPECKS, Style.BLACK), found.homogenised()));
    plot.addClipped(
        cloud("homogenised, in a gap", Style.of(Mark.SPECKS, Style.VERMILION), found.bridged()));

    for (Segment segment : found.segments()) {
      Line line = segment.line();
      if (line != null) {
        double[] ends = {
          segment.kmax().min() / LINE_OVERHANG, segment.kmax().max() * LINE_OVERHANG
        };
        plot.addClipped(
            Series.function(
                    segment.zone().words(),
                    Style.zone(segment.zone()),
                    ends,
                    k -> Math.pow(10, line.at(Math.log10(k))))
                .atRatio(r));
      }
    }
    for (Findings.Point point : found.singularPoints()) {
      String name = point.at().kind().words() + ", " + point.origin().id();
      plot.add(
          Series.point(
                  name,
                  style(point.origin(), point.at().kind()),
                  point.at().kmax(),
                  point.at().rate())
              .atRatio(r)
              .leadingTo(name, ""));
    }
    return plot.build();
  }

  private Plot against(Cloud measured, Tabulated curves) {
    CurveSeries curve =
        curves
            .at(found.record().thickness(), found.record().r())
            .near(Interval.of(Arrays.stream(measured.kmax())));
    Style blue = Style.of(Mark.LINE, Style.BLUE);
    return points(CurveSheet.name(curves.material()), measured)
        .reaching(curve.middle())
        .addClipped(curve.supported("material's curve", blue))
        .addClipped(curve.extrapolated("extrapolated", blue))
        .addClipped(curve.band("90% band", blue))
        .build();
  }

  private Plot.Builder points(String material, Cloud measured) {
    StoredRecord record = found.record();
    String title =
        record.name() + ": " + material + ", " + Figures.conditions(record.r(), record.thickness());
    String kind = record.synthetic() ? "synthetic" : "measured";
    return Plot.Builder.ofRates(title, UnitSystem.SI)
        .add(cloud(kind, Style.of(Mark.DOTS, Style.GREY), measured).leadingTo(kind, ""))
        .add(cloud(WILD, WILD_STYLE, found.wild()).leadingTo(WILD, ""));
  }

  private Series cloud(String name, Style style, Cloud points) {
    return Series.of(name, style, points.kmax(), points.rate()).atRatio(found.record().r());
  }

  private void singularPoints(Block section) {
    if (found.singularPoints().isEmpty()) {
      section.text("This record shows none.");
      return;
    }
    Rows rows =
        new Rows(
            "Point", "Kmax (MPa·√m)", "da/dN (m/cycle)", "Standard error of K", "Origin", "Basis");
    for (Findings.Point point : found.singularPoints()) {

      rows.add(
          point.at().kind().words(),
          point.at().kmax(),
          point.at().rate(),
          Decimals.standardError(point.error()),
          Marked.when(point.origin() != Origin.MEASURED, point.origin().id()),
          point.basis());
    }
    section.table(rows);
  }

  private void zones(Block section) {
    if (found.segments().isEmpty()) {
      section.text(
          "This record is too short for lines of its own. Its points still count in the curve.");
      return;
    }
    Rows rows =
        new Rows(
            "Zone", "From Kmax", "To Kmax", "Points", "Slope", "C on Kmax", "C on effective K");
    for (Segment segment : found.segments()) {
      Line line = segment.line();
      rows.add(
          segment.zone().words(),
          segment.kmax().min(),
          segment.kmax().max(),
          segment.points(),
          line == null ? null : new Decimals(line.slope(), 2, ""),
          line == null ? null : Math.pow(10, line.intercept()),
          segment.effectiveC());
    }
    section.text("Each line is da/dN = C·K^slope, in m/cycle and MPa·√m.").table(rows);
  }
}
