package org.crackcurve.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.read.BadInput;
import org.crackcurve.read.CaseTable;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds a rate to each row of a table of conditions. */
@Command(
    name = "predict",
    description = "Add da/dN to a table of material, thickness_mm, r and kmax_mpa_sqrt_m.")
final class PredictCommand implements Callable<Integer> {
  private static final List<String> ADDED =
      List.of(
          "dadn_m_per_cycle",
          "dadn_low_m_per_cycle",
          "dadn_high_m_per_cycle",
          "zone",
          "extrapolated",
          "message");

  private final Console console;
  private final Map<String, MaterialCurve> used = new LinkedHashMap<>();
  private int rows;
  private int refused;
  private int extrapolated;

  @Mixin private Library library = new Library();

  @Parameters(paramLabel = "FILE", description = "A CSV file, or - for stdin.")
  private String file = "";

  @Option(names = "--strict", description = "Exit 3 if any row gets no rate.")
  private boolean strict;

  PredictCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    library.materials();
    try (CaseTable cases =
        new CaseTable(file.equals("-") ? console.in() : Inputs.open(Path.of(file)))) {
      try {
        predictAll(cases);
      } catch (BadInput e) {
        throw new Failure(Exit.FAILED, file + ":" + cases.line() + ": " + e.getMessage(), e);
      }
    }
    used.values().forEach(material -> Library.cautions(material).forEach(console::say));
    if (extrapolated > 0) {
      console.say(
          "Extrapolated: " + extrapolated + " of " + rows + " rows. The message column says why.");
    }
    if (refused > 0 && refused == rows) {
      return Exit.FAILED;
    }
    return refused > 0 && strict ? Exit.REJECTS : Exit.DONE;
  }

  private void predictAll(CaseTable cases) throws IOException, BadInput {
    // Measured rates may come with the conditions. They keep their place under another name.
    Stream<String> given =
        cases.readHeader(true).stream().map(name -> ADDED.contains(name) ? "input_" + name : name);
    try (ResultTable table = console.table(Stream.concat(given, ADDED.stream()).toList())) {
      for (CaseTable.Row row = cases.next(); row != null; row = cases.next()) {
        rows++;
        List<@Nullable Object> cells = new ArrayList<>(row.cells());
        try {
          cells.addAll(predict(row));
        } catch (BadInput | Failure | IllegalArgumentException e) {
          refused++;
          cells.addAll(Collections.nCopies(ADDED.size() - 1, ""));
          cells.add(e.getMessage());
          console.say(file + ":" + cases.line() + ": " + e.getMessage());
        }
        table.add(cells);
      }
    }
  }

  private List<Object> predict(CaseTable.Row row) throws IOException, BadInput, Failure {
    MaterialCurve material = library.find(row.material());
    Curve curve = material.at(row.thickness(), row.r());
    double kmax = row.kmax();
    double rate = curve.rate(kmax);
    if (!(rate > 0) || Double.isInfinite(rate)) {
      throw new Failure(
          Exit.FAILED,
          "Kmax "
              + Figures.of(kmax)
              + " MPa*sqrt(m) is so far from the data that the curve has no value. Check its unit");
    }
    used.putIfAbsent(material.name(), material);
    List<String> reasons = material.extrapolation(row.thickness(), row.r(), kmax);
    extrapolated += reasons.isEmpty() ? 0 : 1;
    return List.of(
        rate, "", "", curve.zone(kmax).id(), !reasons.isEmpty(), String.join("; ", reasons));
  }
}
