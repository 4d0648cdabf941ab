package org.crackcurve.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.crackcurve.batch.Report;
import org.crackcurve.read.InputFile;
import org.crackcurve.spark.Engine;
import org.crackcurve.storage.Location;
import org.crackcurve.store.Run;
import org.crackcurve.store.Store;
import org.crackcurve.store.StoreWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(name = "run", description = "Fit material curves to records and publish them as Parquet.")
final class RunCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private Inputs inputs = new Inputs();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "STORE",
      description = "The folder or Hadoop URI to publish in.")
  private String out = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark master. Default: spark-submit's, or else embedded, on every core.")
  private String master = Engine.defaultMaster();

  @Option(names = "--full", description = "Read every file and fit every family, changed or not.")
  private boolean full;

  @Option(names = "--strict", description = "Publish nothing, and exit 3, if anything is rejected.")
  private boolean strict;

  @Mixin private NightlyOptions nightly = new NightlyOptions();

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    nightly.validate();
    Store store = new Store(Location.of(out));
    JsonSummary summary = new JsonSummary(nightly.summary(), store);
    try {
      return run(store, summary);
    } catch (Exception | OutOfMemoryError e) {
      try {
        summary.write(JsonSummary.Status.FAILED, Main.status(e), List.of(Main.describe(e)));
      } catch (IOException unwritten) {
        e.addSuppressed(unwritten);
      }
      throw e;
    }
  }

  private int run(Store store, JsonSummary summary) throws IOException, Failure {
    Predicate<String> output = store.ownership();
    if (nightly.summary().isPresent()) {
      output = output.or(nightly.summary().get().identity()::equals);
    }
    // A wrong input must not leave a new store behind, and a second writer must not wait for a
    // listing.
    List<InputFile> files = store.root().exists() ? null : inputs.list(output, console);
    try (StoreWriter writer = StoreWriter.open(store)) {
      files = files == null ? inputs.list(output, console) : files;
      Optional<Run> current = store.published();
      summary.current(current);
      summary.write(JsonSummary.Status.RUNNING, null, List.of());
      Map<String, Object> settings = new TreeMap<>(inputs.settings());
      settings.putAll(Map.of("master", master, "full", full, "strict", strict));
      RunMaker.Made made =
          new RunMaker(console, writer, files, report -> judge(report, summary))
              .make(current, master, settings, full);
      summary.made(made);
      new RunSummary(console, made.report()).printOutput(made);
      return new Publication(console, writer, nightly, summary).settle(made, current);
    }
  }

  private void judge(Report report, JsonSummary summary) throws Failure {
    summary.report(report);
    inputs.requireData(report.files() > 0);
    new RunSummary(console, report).printInput();
    if (report.materials().isEmpty() && report.stressLife().records() == 0) {
      throw new Failure(Exit.FAILED, "no record is usable, so nothing was published");
    }
    if (strict && !report.faults().isEmpty()) {
      throw new Failure(
          Exit.REJECTS,
          "nothing was published, because of --strict. \"crackcurve check\" lists the rejects");
    }
  }
}
