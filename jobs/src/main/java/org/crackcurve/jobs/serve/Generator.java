package org.crackcurve.jobs.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crackcurve.browse.StoredRecords;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.exchange.Material;
import org.crackcurve.jobs.export.CurveFormat;
import org.crackcurve.jobs.export.CurveSheet;
import org.crackcurve.jobs.export.Nearby;
import org.crackcurve.jobs.export.Rows;
import org.crackcurve.jobs.html.Block;
import org.crackcurve.jobs.html.Decimals;
import org.crackcurve.jobs.html.Link;
import org.crackcurve.jobs.html.Marked;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.jobs.report.Paths;
import org.crackcurve.jobs.report.Site;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;

/** The page that draws a curve at any conditions, and its downloads. */
final class Generator {
  private static final double USUAL_R = 0.1;

  private final Site site;
  private final Map<String, String> asked = new HashMap<>();

  /** The curve that is asked for, and the records near it. */
  private record Answer(CurveSheet sheet, List<Series> records, UnitSystem units) {}

  Generator(Site site, Map<String, String> query) {
    this.site = site;
    Material material =
        site.materials()
            .getOrDefault(
                query.getOrDefault("material", ""), site.materials().values().iterator().next());
    DataRange range = material.first().range();
    Double thickness = range.defaultThickness();
    asked.put("material", material.name());
    asked.put("r", Figures.of(range.r().clamp(USUAL_R), 8));
    asked.put(
        "thickness",
        thickness == null || range.thickness() == null
            ? ""
            : Figures.of(thickness, range.thickness().width() > 0 ? 4 : 8));
    asked.put("law", material.first().law().id());
    asked.put("units", "si");
    asked.replaceAll(query::getOrDefault);
  }

  /** What is wrong with the request is said on the page, under the form that can mend it. */
  Response page() throws IOException {
    Consumer<Block> result;
    try {
      Answer answer = answer(true);
      result = block -> result(block, answer);
    } catch (IllegalArgumentException e) {
      result = block -> block.warnings(List.of(e.getMessage() + "."));
    }
    Consumer<Block> shown = result;
    return Response.html(
        200,
        site.frame()
            .page(
                Paths.GENERATOR,
                "Curve generator",
                page -> {
                  form(
                      new Block(
                          page.element().appendElement("form").addClass("fields").id("generator"),
                          page.top()));
                  page.abscissaSwitch();
                  shown.accept(
                      new Block(page.element().appendElement("div").id("result"), page.top()));
                }));
  }

  Response download(CurveFormat format) throws IOException {
    try {
      Answer answer = answer(format.isPicture());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      format.write(answer.sheet(), answer.records(), out);
      return new Response(
          200,
          format.mediaType(),
          out.toByteArray(),
          answer.sheet().fileName() + "." + format.id());
    } catch (IllegalArgumentException e) {
      return Response.text(400, e.getMessage() + ".");
    }
  }

  private Answer answer(boolean withRecords) throws IOException {
    Material material = site.materials().get(asked("material"));
    if (material == null) {
      throw new IllegalArgumentException(
          "There is no material \"" + asked("material") + "\". Pick one from the list");
    }
    MaterialCurve curve =
        Identified.find(Law.class, asked("law"))
            .map(material.laws()::get)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        material.name()
                            + " has no "
                            + asked("law")
                            + " law. Pick "
                            + Identified.listed(List.copyOf(material.laws().keySet()))));
    UnitSystem units =
        Arrays.stream(UnitSystem.values())
            .filter(one -> one.name().equalsIgnoreCase(asked("units")))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("The units must be si, mm or us"));
    double r = number("r", "R");
    Double thickness = asked("thickness").isBlank() ? null : number("thickness", "The thickness");
    CurveSheet sheet = new CurveSheet(curve, material.source(), thickness, r, units);
    Optional<StoredRecords> records = site.records().filter(any -> withRecords);
    return new Answer(
        sheet,
        records.isEmpty()
            ? List.of()
            : Nearby.series(records.get(), curve, thickness, r, Paths::card),
        units);
  }

  private void form(Block form) {
    Map<String, String> materials = new LinkedHashMap<>();
    // A name that is gone stays chosen, so that no other material silently takes its place.
    Stream.concat(site.materials().keySet().stream(), Stream.of(asked("material")))
        .forEach(name -> materials.put(name, name));
    Map<String, String> laws = new LinkedHashMap<>();
    Arrays.stream(Law.values()).forEach(law -> laws.put(law.id(), law.id()));
    Map<String, String> units = new LinkedHashMap<>();
    Arrays.stream(UnitSystem.values())
        .forEach(
            one ->
                units.put(
                    one.name().toLowerCase(Locale.ROOT),
                    one.intensitySymbol() + ", " + one.rateSymbol()));
    form.choice("Material", "material", materials, asked("material"));
    form.field("Thickness (mm)", "thickness", asked("thickness"));
    form.field("R", "r", asked("r"));
    form.choice("Law", "law", laws, asked("law"));
    form.choice("Units", "units", units, asked("units").toLowerCase(Locale.ROOT));
  }

  private void result(Block result, Answer answer) {
    Block columns = result.part("columns");
    Block left = columns.part("main").figures(List.of(answer.sheet().plot(answer.records())));
    left.text(
        answer.records().isEmpty()
            ? ""
            : "The nearest records are drawn at their own R and thickness. ",
        new Link("The material's page", Paths.material(asked("material"))),
        " has what stands behind the curve.");
    Block side =
        columns.part("side").warnings(answer.sheet().remarks(true)).heading("Singular points");
    Rows points =
        new Rows(
            "Point",
            "Kmax (" + answer.units().intensitySymbol() + ")",
            "da/dN (" + answer.units().rateSymbol() + ")",
            "Standard error of K",
            "");
    for (CurveSheet.Point point : answer.sheet().singularPoints()) {

      points.add(
          point.kind().words(),
          point.kmax(),
          point.rate(),
          Decimals.standardError(point.kmaxError()),
          point.extrapolated() ? new Marked("extrapolated") : null);
    }
    if (points.cells().isEmpty()) {
      side.text("This curve has none.");
    } else {
      side.part("singular-points").table(points);
    }
    side.heading("Download")
        .part("downloads")
        .text(
            Arrays.stream(CurveFormat.values())
                .map(format -> new Link(format.name(), "curve." + format.id() + Paths.query(asked)))
                .toArray());
  }

  private double number(String name, String words) {
    return Figures.parse(asked(name).strip().replace('−', '-'))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    words + " must be a number such as 0.4, not \"" + asked(name) + "\""));
  }

  private String asked(String name) {
    return asked.getOrDefault(name, "");
  }
}
