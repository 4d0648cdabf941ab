package org.crackcurve.jobs;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crackcurve.assessment.cases.LifeColumns;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.jobs.export.Cautions;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.Field;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Adds a crack growth life to each case. */
@Command(
    name = "life",
    description =
        "Add the cycles until the end of life to a table of cracks, or give those of one.",
    footer = CaseOptions.FOOTER,
    abbreviateSynopsis = true)
final class LifeCommand implements Callable<Integer> {
  private static final int MOST_SAMPLES = 1_000_000;

  private final Console console;
  private final Map<String, MaterialCurve> used = new LinkedHashMap<>();

  @Mixin private CaseOptions options = new CaseOptions(LifeColumns.INPUTS);
  @Mixin private Library library = new Library();

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Write each crack's size against the cycles, as .csv or .parquet.")
  private @Nullable String history;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw that for the first seven cases, as .png or .svg.")
  private @Nullable String plot;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Add percentiles of so many Monte Carlo lives.")
  private @Nullable Integer samples;

  @Option(names = "--percentiles", paramLabel = "P", split = ",", description = "Default: 5,50,95.")
  private @Nullable List<Double> percentiles;

  @Option(names = "--seed", paramLabel = "N", description = "Of the samples. Default: 1.")
  private @Nullable Long seed;

  LifeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    LifeColumns.Sampling sampling = sampling();
    Map<Field, String> given = options.given();
    String material = given.get(Field.MATERIAL);
    if (material != null) {
      given.put(Field.MATERIAL, library.choose(material).name());
    } else {
      library.requireAny();
    }
    Histories histories = new Histories(history, plot, options.destination());
    CaseRun run =
        new CaseRun(
            console,
            options,
            new LifeColumns(this::find, options.sideFiles(), sampling, histories::wantsNext));
    int status = histories.around(console, run, given, this::cautions);
    cautions().forEach(console::say);
    return status;
  }

  private List<String> cautions() {
    return used.values().stream()
        .distinct()
        .flatMap(curve -> Cautions.of(curve, samples != null).stream())
        .toList();
  }

  private MaterialCurve find(String name) throws BadInput, IOException {
    MaterialCurve known = used.get(name);
    if (known == null) {
      known = library.forRow(name);
      used.put(name, known);
    }
    return known;
  }

  private LifeColumns.@Nullable Sampling sampling() throws Failure {
    if (samples == null) {
      if (percentiles != null || seed != null) {
        throw new Failure(Exit.USAGE, "--percentiles and --seed need --samples, such as 1000");
      }
      return null;
    }
    List<Double> wanted =
        Objects.requireNonNullElse(percentiles, List.of(5.0, 50.0, 95.0)).stream()
            .distinct()
            .toList();
    for (double percent : wanted) {
      if (!(percent > 0 && percent < 100)) {
        throw new Failure(
            Exit.USAGE,
            "a percentile lies between 0 and 100, and " + Figures.of(percent) + " does not");
      }
      double least = Math.ceil(100 / Math.min(percent, 100 - percent) - 1e-6);
      if (samples < least || samples > MOST_SAMPLES) {
        throw new Failure(
            Exit.USAGE,
            "percentile "
                + Figures.of(percent)
                + " needs --samples of at least "
                + Figures.of(least, 12)
                + ", and the most is "
                + MOST_SAMPLES);
      }
    }
    return new LifeColumns.Sampling(samples, Objects.requireNonNullElse(seed, 1L), wanted);
  }
}
