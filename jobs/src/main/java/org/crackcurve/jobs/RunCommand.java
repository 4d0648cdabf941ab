package org.crackcurve.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import org.crackcurve.publish.Run;
import org.crackcurve.publish.Store;
import org.crackcurve.publish.TableWriter;
import org.crackcurve.read.InputFile;
import org.crackcurve.spark.Engine;
import org.crackcurve.spark.Results;
import org.crackcurve.spark.Stage;
import org.crackcurve.spark.Stages;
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
      description = "The folder to publish in.")
  private Path out = Path.of("");

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark master. Default: embedded, on every core.")
  private String master = Engine.EMBEDDED;

  @Option(names = "--full", description = "Reprocess every file. Every run does so at present.")
  private boolean full;

  @Option(names = "--strict", description = "Publish nothing, and exit 3, if anything is rejected.")
  private boolean strict;

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    Store store = new Store(out);
    store.requireWritable();
    List<InputFile> files = inputs.list();
    console.progress("starting Spark...");
    try (JavaSparkContext spark = Engine.start(master)) {
      Results results = Stages.run(spark, files, this::report);
      inputs.requireData(results.sources());
      RunSummary summary = new RunSummary(console, results);
      if (results.materials().isEmpty()) {
        summary.printInput();
        throw new Failure(Exit.FAILED, "no record is usable, so nothing was published");
      }
      if (strict && summary.hasFaults()) {
        summary.printInput();
        throw new Failure(
            Exit.REJECTS,
            "nothing was published, because of --strict. \"crackcurve check\" lists the rejects");
      }
      report(Stage.PUBLISH);
      Map<String, Object> settings = new TreeMap<>(inputs.settings());
      settings.putAll(Map.of("master", master, "full", full, "strict", strict));
      Run run =
          store.publish(
              folder -> TableWriter.write(spark, results, folder),
              new Store.Provenance(Version.number(), settings, results.sources()));
      summary.printInput();
      summary.printOutput(out, run);
      return Exit.DONE;
    }
  }

  private void report(Stage stage) {
    console.progress(
        "["
            + (List.of(Stage.values()).indexOf(stage) + 1)
            + "/"
            + Stage.values().length
            + "] "
            + stage.doing()
            + "...");
  }
}
