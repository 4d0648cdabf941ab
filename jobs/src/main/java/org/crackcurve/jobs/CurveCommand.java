package org.crackcurve.jobs;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crackcurve.browse.StoredRecords;
import org.crackcurve.curve.Identified;
import org.crackcurve.exchange.Material;
import org.crackcurve.jobs.export.CurveFormat;
import org.crackcurve.jobs.export.CurveSheet;
import org.crackcurve.jobs.export.Nearby;
import org.crackcurve.jobs.plot.Series;
import org.crackcurve.store.Run;
import org.crackcurve.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints one curve, or writes it as a table, a workbook or a picture. */
@Command(
    name = "curve",
    description = "Print a material's curve, or its singular points, at one R and thickness.",
    footer = "%nThe extension of -o picks the format: .csv, .json, .xlsx, .png or .svg.")
final class CurveCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private Library library = new Library();

  @Option(names = "--material", required = true, paramLabel = "M", description = Library.MATERIAL)
  private String name = "";

  @Option(
      names = "--r",
      required = true,
      paramLabel = "R",
      description = "The stress ratio, below 1.")
  private double r;

  @Option(
      names = "--thickness",
      paramLabel = "MM",
      description = "In mm, whatever --units says. Default: the middle of the tested range.")
  private @Nullable Double thickness;

  @Option(
      names = "--points",
      description =
          "Print the singular points instead of the whole curve. Formats other than CSV hold both.")
  private boolean points;

  @Option(
      names = "--units",
      paramLabel = "si|mm|us",
      description = "Units of K and da/dN. Default: si.")
  private UnitSystem units = UnitSystem.SI;

  @Mixin private Destination destination = new Destination();

  CurveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    CurveFormat format =
        destination
            .extension(Arrays.stream(CurveFormat.values()).map(CurveFormat::id).toList())
            .flatMap(id -> Identified.find(CurveFormat.class, id))
            .orElse(CurveFormat.CSV);
    if (points || format == CurveFormat.JSON || format == CurveFormat.XLSX) {
      library.readTo(Library.Depth.ERRORS);
    }
    Material material = library.choose(name);
    CurveSheet sheet;
    try {
      sheet = new CurveSheet(material.first(), material.source(), thickness, r, units);
    } catch (IllegalArgumentException e) {
      throw new Failure(Exit.USAGE, e.getMessage(), e);
    }
    if (format == CurveFormat.CSV) {
      destination.print(
          console, target -> (points ? sheet.points() : sheet.curve()).print(target::table));
    } else {
      Optional<Run> run = library.run().filter(any -> format.isPicture());
      List<Series> records =
          run.isEmpty()
              ? List.of()
              : Nearby.series(
                  new StoredRecords(run.get()), material.first(), thickness, r, record -> "");
      destination.save(out -> format.write(sheet, records, out));
    }
    sheet.remarks(!points || format != CurveFormat.CSV).forEach(console::say);
    return Exit.DONE;
  }
}
