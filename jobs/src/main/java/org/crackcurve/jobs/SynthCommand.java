package org.crackcurve.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.jobs.export.CsvTable;
import org.crackcurve.jobs.export.ResultTable;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Points;
import org.crackcurve.read.CaseTable;
import org.crackcurve.synth.Synthesiser;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes synthetic records in the input format. */
@Command(
    name = "synth",
    description = "Write seeded synthetic records from a curve, marked as synthetic.")
final class SynthCommand implements Callable<Integer> {
  private static final int DIGITS = 7;

  /** The conditions of one record. */
  private record Case(double r, @Nullable Double thickness, String specimen) {}

  private final Console console;

  @Mixin private Library library = new Library();

  @Option(
      names = "--material",
      paramLabel = "M",
      description = Library.MATERIAL + " Default: 7075-T6.")
  private String source = "7075-T6";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Change a coefficient, by its name and unit in the coefficients table.")
  private Map<String, Double> changes = new LinkedHashMap<>();

  @Option(
      names = "--r",
      split = ",",
      paramLabel = "R",
      description = "Stress ratios. Default: 0.1.")
  private List<Double> ratios = new ArrayList<>();

  @Option(
      names = "--thickness",
      split = ",",
      paramLabel = "MM",
      description = "Thicknesses, each with every R. Default: the middle of the tested range.")
  private List<Double> thicknesses = new ArrayList<>();

  @Option(
      names = "--conditions",
      paramLabel = "FILE",
      description =
          "Instead, a CSV file with r, and perhaps thickness_mm and specimen: a record per row.")
  private @Nullable Path conditions;

  @Option(names = "--points", paramLabel = "N", description = "Points in a record. Default: 200.")
  private int points = 200;

  @Option(
      names = "--noise",
      paramLabel = "DECADES",
      description = "Standard deviation of log10 da/dN. Default: 0.03.")
  private double noise = 0.03;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same records. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--rate-min",
      paramLabel = "RATE",
      description = "Where a record starts, in m/cycle. Default: 1e-10.")
  private double lowestRate = 1e-10;

  @Option(
      names = "--rate-max",
      paramLabel = "RATE",
      description = "Where a record ends, in m/cycle. Default: 1e-4.")
  private double highestRate = 1e-4;

  @Option(
      names = "--name",
      paramLabel = "M",
      description = "The material's name in the output. Default: the curve's.")
  private @Nullable String name;

  @Option(
      names = "--units",
      paramLabel = "si|mm|us",
      description = "Units of K and da/dN. Default: si.")
  private UnitSystem units = UnitSystem.SI;

  @Mixin private Destination destination = new Destination();

  SynthCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    try {
      destination.extension(List.of("csv"));
      MaterialCurve material = changed(library.choose(source).first());
      Synthesiser synthesiser = new Synthesiser(points, noise);
      List<Case> cases = cases(material);
      List<Interval> windows = new ArrayList<>();
      for (Case one : cases) {
        windows.add(window(material, one));
      }
      destination.print(console, target -> write(target, material, synthesiser, cases, windows));
      return Exit.DONE;
    } catch (IllegalArgumentException e) {
      throw new Failure(Exit.USAGE, e.getMessage(), e);
    }
  }

  private MaterialCurve changed(MaterialCurve material) throws Failure {
    Map<Coefficient, Estimate> estimates = new EnumMap<>(Coefficient.class);
    for (Map.Entry<String, Double> change : changes.entrySet()) {
      Coefficient coefficient =
          Identified.find(Coefficient.class, change.getKey())
              .orElseThrow(
                  () ->
                      new Failure(
                          Exit.USAGE,
                          "there is no coefficient \""
                              + change.getKey()
                              + "\". Use one of "
                              + Identified.ids(List.of(Coefficient.values()))));
      estimates.put(coefficient, Estimate.assumed(change.getValue(), "set by the user"));
    }
    return material.with(material.coefficients().with(estimates));
  }

  private List<Case> cases(MaterialCurve material) throws IOException, Failure {
    if (conditions != null) {
      if (!ratios.isEmpty() || !thicknesses.isEmpty()) {
        throw new Failure(Exit.USAGE, "give either --conditions, or --r and --thickness");
      }
      return read(conditions);
    }
    List<Case> cases = new ArrayList<>();
    for (double r : ratios.isEmpty() ? List.of(0.1) : ratios) {
      if (thicknesses.isEmpty()) {
        cases.add(new Case(r, material.range().defaultThickness(), ""));
      }
      thicknesses.forEach(thickness -> cases.add(new Case(r, thickness, "")));
    }
    return cases;
  }

  private static List<Case> read(Path file) throws IOException, Failure {
    try (CaseTable table = new CaseTable(Inputs.open(file))) {
      try {
        table.readHeader(false, false);
        List<Case> cases = new ArrayList<>();
        for (CaseTable.Row row = table.next(); row != null; row = table.next()) {
          cases.add(new Case(row.r(), row.thickness(), row.specimen()));
        }
        return cases;
      } catch (BadInput e) {
        throw new Failure(Exit.FAILED, file + ":" + table.line() + ": " + e.getMessage(), e);
      }
    }
  }

  private Interval window(MaterialCurve material, Case one) throws Failure {
    if (!(lowestRate > 0 && lowestRate < highestRate)) {
      throw new Failure(Exit.USAGE, "--rate-min must be positive and below --rate-max");
    }
    return Synthesiser.window(
            material.at(one.thickness(), one.r()),
            material.range().kmax(),
            new Interval(lowestRate, highestRate))
        .orElseThrow(
            () ->
                new Failure(
                    Exit.USAGE,
                    "at R = "
                        + Figures.of(one.r())
                        + " the curve has none of these rates within its tested Kmax. Widen"
                        + " --rate-min and --rate-max"));
  }

  private void write(
      Console target,
      MaterialCurve material,
      Synthesiser synthesiser,
      List<Case> cases,
      List<Interval> windows) {
    target.out().print("# synthetic: true\n");
    target
        .out()
        .print(
            Console.printable(
                    "# Not measurements. Drawn by crackcurve synth from "
                        + material.name()
                        + (changes.isEmpty() ? "" : " with " + changes)
                        + ", noise "
                        + noise
                        + ", seed "
                        + seed)
                + "\n");
    Random random = new Random(seed);
    List<String> header =
        List.of(
            "record",
            "material",
            "r",
            "thickness_mm",
            "specimen",
            units.kmaxColumn(),
            units.rateColumn());
    try (ResultTable table = new CsvTable(target.out(), header)) {
      for (int n = 0; n < cases.size(); n++) {
        Case one = cases.get(n);
        Points drawn =
            synthesiser.draw(material.at(one.thickness(), one.r()), windows.get(n), random);
        for (int i = 0; i < drawn.size(); i++) {
          table.row(
              "S" + seed + "-" + (n + 1),
              Objects.requireNonNullElse(name, material.name()),
              one.r(),
              one.thickness(),
              one.specimen(),
              Figures.of(units.intensity().fromInternal(drawn.kmax(i)), DIGITS),
              Figures.of(units.rate().fromInternal(drawn.rate(i)), DIGITS));
        }
      }
    }
  }
}
