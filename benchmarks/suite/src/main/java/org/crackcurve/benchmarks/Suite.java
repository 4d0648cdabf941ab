package org.crackcurve.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crackcurve.numerics.Medians;
import org.crackcurve.storage.Location;
import org.crackcurve.units.Figures;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. It prints a CSV row for each target as soon as that is measured. */
@Command(name = "benchmark", description = "Measure the speed targets. Exit 1 if one is missed.")
public final class Suite implements Callable<Integer> {
  private static final int FILES_PER_MATERIAL = 100;

  /** The pages of a report that are of no one material or record. */
  private static final int LISTS = 3;

  /** What can be measured. */
  enum Case {
    SAMPLES,
    LOCATE,
    LIFE,
    FULL,
    NIGHTLY,
    REPORT,
    ONE_MATERIAL,
    TENFOLD
  }

  private interface Timed {
    double seconds() throws IOException, InterruptedException;
  }

  @Parameters(
      paramLabel = "CASE",
      description = "Any of ${COMPLETION-CANDIDATES}, in any letter case. Default: all.")
  private List<Case> cases = new ArrayList<>();

  @Option(
      names = "--materials",
      paramLabel = "N",
      description = "Of 100 files each. The targets are set for the default, 100.")
  private int materials = 100;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Take the median of so many runs. Default: 1.")
  private int rounds = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private boolean missed;

  private Suite() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Suite()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    if (materials < 1 || rounds < 1) {
      System.err.println("benchmark: --materials and --rounds must be 1 or more");
      return CommandLine.ExitCode.USAGE;
    }
    Machine machine =
        new Machine(
            Path.of(System.getProperty("crackcurve.root")),
            Files.createTempDirectory("crackcurve-benchmark"));
    System.out.println("case,value,baseline,baseline_value,ratio,target,met");
    try {
      if (wants(Case.SAMPLES)) {
        Timed samples =
            () ->
                machine.run(
                    machine.root().resolve("data-samples"),
                    machine.scratch().resolve("samples"),
                    "Published",
                    "--full");
        report(
            "samples",
            median(samples),
            "floor with no input",
            median(() -> machine.floor(null)),
            3);
      }
      if (wants(Case.LOCATE)) {
        report("locate", seconds(SingularPoints.class.getName()), "8 ms", 0.008, 1);
      }
      if (wants(Case.LIFE)) {
        lives(machine);
      }
      if (Stream.of(Case.FULL, Case.NIGHTLY, Case.REPORT, Case.ONE_MATERIAL, Case.TENFOLD)
          .anyMatch(this::wants)) {
        database(machine);
      }
    } finally {
      Location.of(machine.scratch()).delete();
    }
    return missed ? 1 : 0;
  }

  private void database(Machine machine) throws IOException, InterruptedException {
    Workload workload = new Workload(materials * FILES_PER_MATERIAL, materials);
    Path input = machine.scratch().resolve("input");
    Path store = machine.scratch().resolve("store");
    prepare(workload, input);
    double[] fulls = new double[rounds];
    double[] floors = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      floors[round] = machine.floor(input);
      fulls[round] = fromScratch(machine, workload, input, store);
    }
    double full = Medians.of(fulls);
    report("full", full, "floor", Medians.of(floors), 4);
    if (wants(Case.REPORT)) {
      report(
          "report",
          median(
              () ->
                  machine.report(
                      store, "Wrote " + (workload.files() + materials + LISTS) + " pages")),
          "full",
          full,
          0.35);
    }
    if (wants(Case.NIGHTLY)) {
      double[] times = new double[rounds];
      for (int round = 0; round < rounds; round++) {
        workload.write(input, 0, round + 1);
        times[round] = machine.run(input, store, "Read again: 1 file. Fitted again: M0.");
      }
      report("one_file_changed", Medians.of(times), "full", full, 0.35);
      report(
          "nothing_changed",
          median(() -> machine.run(input, store, "Nothing has changed")),
          "full",
          full,
          0.08);
    }
    if (wants(Case.ONE_MATERIAL)) {
      report(
          "one_material",
          full(machine, new Workload(workload.files(), 1), input, store),
          "full",
          full,
          1.5);
    }
    if (wants(Case.TENFOLD)) {
      report(
          "tenfold",
          full(machine, new Workload(10 * workload.files(), 10 * materials), input, store),
          "full",
          full,
          11);
    }
  }

  private double full(Machine machine, Workload workload, Path input, Path store)
      throws IOException, InterruptedException {
    prepare(workload, input);
    return median(() -> fromScratch(machine, workload, input, store));
  }

  private static void prepare(Workload workload, Path input) throws IOException {
    Location.of(input).delete();
    workload.writeTo(input);
  }

  private static double fromScratch(Machine machine, Workload workload, Path input, Path store)
      throws IOException, InterruptedException {
    Location.of(store).delete();
    return machine.run(
        input,
        store,
        workload.files()
            + " records, "
            + workload.files() * (long) Workload.POINTS
            + " rows. Nothing was left out.");
  }

  private void lives(Machine machine) throws IOException, InterruptedException, RunnerException {
    String name = Lives.class.getName();
    report("life", seconds(name + ".integrated"), "every cycle", seconds(name + ".stepped"), 0.01);
    double stepped = new Lives().stepped();
    report(
        "life_error_cycles",
        Math.abs(new Lives().integrated() - stepped),
        "every cycle",
        stepped,
        0.001);
    report(
        "life_heap_mb",
        machine.heapOfLives(100_000),
        "10000 cases",
        machine.heapOfLives(10_000),
        1.25);
  }

  /** Returns the time of one call of a JMH benchmark that counts in milliseconds. */
  private static double seconds(String benchmark) throws RunnerException {
    return new Runner(new OptionsBuilder().include(benchmark).verbosity(VerboseMode.SILENT).build())
            .runSingle()
            .getPrimaryResult()
            .getScore()
        / 1000;
  }

  private boolean wants(Case one) {
    return cases.isEmpty() || cases.contains(one);
  }

  private double median(Timed timed) throws IOException, InterruptedException {
    double[] times = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      times[round] = timed.seconds();
    }
    return Medians.of(times);
  }

  private void report(
      String name, double value, String baseline, double baselineValue, double target) {
    double ratio = value / baselineValue;
    missed |= ratio > target;
    System.out.println(
        String.join(
            ",",
            name,
            Figures.of(value),
            baseline,
            Figures.of(baselineValue),
            Figures.of(ratio, 3),
            Figures.of(target),
            String.valueOf(ratio <= target)));
  }
}
