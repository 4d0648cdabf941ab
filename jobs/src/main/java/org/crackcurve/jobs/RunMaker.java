package org.crackcurve.jobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.crackcurve.batch.Report;
import org.crackcurve.batch.Survey;
import org.crackcurve.cache.CacheFile;
import org.crackcurve.cache.Catalog;
import org.crackcurve.publish.Part;
import org.crackcurve.publish.Table;
import org.crackcurve.read.InputFile;
import org.crackcurve.spark.Build;
import org.crackcurve.spark.Engine;
import org.crackcurve.spark.Stage;
import org.crackcurve.spark.Stages;
import org.crackcurve.storage.Location;
import org.crackcurve.store.Draft;
import org.crackcurve.store.Manifest;
import org.crackcurve.store.Run;
import org.crackcurve.store.Store;
import org.crackcurve.store.StoreWriter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the run of a store that the input has already given, or makes one. It publishes nothing.
 */
final class RunMaker {
  /**
   * A run with the tables of the present input.
   *
   * @param isNew false if the store had it, and Spark was not started
   * @param refitted the names of the families that were fitted for it now
   */
  record Made(Run run, Report report, boolean isNew, int filesRead, List<String> refitted) {}

  /** Decides whether a result is worth keeping. */
  interface Judge {
    void require(Report report) throws Failure;
  }

  private final Console console;
  private final StoreWriter writer;
  private final String build;
  private final Survey survey;
  private final Judge judge;

  RunMaker(Console console, StoreWriter writer, List<InputFile> files, Judge judge)
      throws IOException {
    this.console = console;
    this.writer = writer;
    this.judge = judge;
    build = Build.id(Version.number());
    console.progress("hashing files...");
    survey = Survey.of(files, build);
  }

  /** Takes the settings for the manifest. With {@code full}, nothing of an earlier run is used. */
  Made make(Optional<Run> current, String master, Map<String, Object> settings, boolean full)
      throws IOException, Failure {
    List<Run> usable = full ? List.of() : usable(current);
    try {
      for (Run run : usable) {
        if (run.manifest().fingerprint().equals(survey.fingerprint())) {
          Report report = Catalog.reportIn(run.folder()).readOne(Report.class);
          judge.require(report);
          return new Made(run, report, false, 0, List.of());
        }
      }
      return process(
          master, settings, usable.isEmpty() ? null : usable.get(usable.size() - 1).folder());
    } catch (Exception e) {
      // Spark throws its own checked exception without declaring it.
      CacheFile.Damaged damage = ExceptionUtils.throwableOfType(e, CacheFile.Damaged.class);
      if (damage == null || usable.isEmpty()) {
        throw e;
      }
      console.say(damage.getMessage() + ", so every file is read again.");
      return process(master, settings, null);
    }
  }

  /** Returns the current run and the newest, if this build wrote them and they are intact. */
  private List<Run> usable(Optional<Run> current) throws IOException {
    Store store = writer.store();
    SortedMap<String, Store.Status> runs = store.runs();
    List<Run> found = new ArrayList<>(current.stream().toList());
    if (!runs.isEmpty() && runs.get(runs.lastKey()) != Store.Status.CURRENT) {
      try {
        found.add(store.open(runs.lastKey()));
      } catch (IOException e) {
        console.say(String.valueOf(e.getMessage()));
      }
    }
    List<Run> usable = new ArrayList<>();
    for (Run run : found) {
      if (!run.manifest().build().equals(build)) {
        console.say(
            "Run "
                + run.id()
                + " was made by another version of crackcurve, so nothing of it is used again.");
      } else if (!run.isIntact()) {
        console.say(
            "Run " + run.id() + " has lost or damaged files, so nothing of it is used again.");
      } else {
        usable.add(run);
      }
    }
    return usable;
  }

  private Made process(String master, Map<String, Object> settings, @Nullable Location base)
      throws IOException, Failure {
    console.progress("starting Spark...");
    try (Draft draft = writer.draft()) {
      Stages.Written written;
      // Spark is stopped first, so that no task still writes when the draft is kept or deleted.
      try (JavaSparkContext spark = Engine.start(master, draft.scratch().absolute())) {
        written =
            new Stages(spark, draft.folder().absolute(), base == null ? null : base.absolute())
                .run(survey, this::report);
      }
      judge.require(written.report());
      return new Made(
          draft.commit(manifest(draft.id(), settings, written)),
          written.report(),
          true,
          written.filesRead(),
          written.refitted());
    }
  }

  private Manifest manifest(String id, Map<String, Object> settings, Stages.Written written)
      throws IOException {
    Map<String, Long> rows = new LinkedHashMap<>();
    for (Table table : Table.values()) {
      rows.put(
          table.id(),
          written.parts().stream()
              .filter(part -> part.folder().equals(table.id()))
              .mapToLong(Part::rows)
              .sum());
    }
    Map<String, String> hashes = new HashMap<>();
    survey.items().stream()
        .filter(item -> !item.sha256().isEmpty())
        .forEach(item -> hashes.put(item.file().path(), item.sha256()));
    return new Manifest(
        Manifest.FORMAT_VERSION,
        Version.number(),
        build,
        id,
        written.fingerprint(),
        settings,
        rows,
        written.parts().stream().collect(Collectors.toMap(Part::path, Part::bytes)),
        hashes);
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
