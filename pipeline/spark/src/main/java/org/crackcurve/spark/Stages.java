package org.crackcurve.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.crackcurve.batch.FamilyPlan;
import org.crackcurve.batch.FamilyResult;
import org.crackcurve.batch.FileSummary;
import org.crackcurve.batch.Plan;
import org.crackcurve.batch.Report;
import org.crackcurve.batch.Survey;
import org.crackcurve.cache.CacheFile;
import org.crackcurve.cache.Catalog;
import org.crackcurve.model.Digest;
import org.crackcurve.model.Reject;
import org.crackcurve.publish.Part;
import org.crackcurve.publish.TableWriter;
import org.crackcurve.read.FileContents;
import org.crackcurve.storage.Location;
import org.crackcurve.stresslife.SnResult;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Fills the folder of a new run, and takes over all that it can from an earlier one. Points stay on
 * the executors: the driver sees a line for each file and record, and the curves.
 */
public final class Stages {
  /**
   * What was written.
   *
   * @param fingerprint of the input, unless a file has met a fault that may pass
   * @param refitted the names of the families that were not taken over
   */
  public record Written(
      Report report, List<Part> parts, String fingerprint, int filesRead, List<String> refitted) {}

  private final JavaSparkContext spark;
  private final Location folder;
  private final @Nullable Location base;
  private final Catalog earlier;

  /** Takes the folder of an intact run of this build to start from, or null to do everything. */
  public Stages(JavaSparkContext spark, Location folder, @Nullable Location base) {
    this.spark = spark;
    this.folder = folder;
    this.base = base;
    earlier = base == null ? Catalog.EMPTY : Catalog.in(base).readOne(Catalog.class);
  }

  public Written run(Survey survey, Consumer<Stage> progress) throws IOException {
    progress.accept(Stage.READ);
    Reading reading = Reading.of(spark, survey, earlier);
    survey.requireSameSettings();
    Plan plan = new Plan(survey.files(), reading.summaries());

    progress.accept(Stage.FIT);
    Map<String, Catalog.Entry> entries = new HashMap<>();
    earlier.families().forEach(entry -> entries.put(entry.key(), entry));
    List<FamilyJob> jobs =
        IntStream.range(0, plan.families().size())
            .mapToObj(place -> new FamilyJob(plan.families().get(place), place, folder))
            .filter(job -> !entries.containsKey(job.plan().key()))
            .toList();
    if (!jobs.isEmpty()) {
      new Scheduler(spark, jobs, reading.records(spark, outdated(plan)))
          .run()
          .forEach(entry -> entries.put(entry.key(), entry));
    }

    progress.accept(Stage.PUBLISH);
    Catalog catalog = new Catalog(reading.summaries(), takeOver(plan, entries));
    List<FamilyResult> results = catalog.families().stream().map(Catalog.Entry::result).toList();
    List<Reject> rejects = plan.rejects(results);
    Report report = Report.of(catalog.files(), results, rejects);
    String fingerprint =
        catalog.files().stream().allMatch(FileSummary::isFinal)
            ? survey.fingerprint()
            : Digest.of(Stream.of(UUID.randomUUID().toString()));
    String stem = Part.name(0, 0, fingerprint);
    List<Part> parts = new ArrayList<>(writeRejects(reading, rejects, stem));
    if (report.stressLife().records() > 0) {
      parts.addAll(writeStressLife(reading, stem));
    }
    catalog.families().forEach(family -> parts.addAll(family.parts()));
    TableWriter writer = new TableWriter(folder, stem);
    parts.addAll(
        writer.overview(
            catalog.files().stream().map(FileSummary::source).toList(),
            results.stream()
                .flatMap(family -> family.materials().stream())
                .sorted(Comparator.comparing(material -> material.curve().name()))
                .toList()));
    parts.addAll(writer.emptyTables(parts));
    parts.add(Catalog.in(folder).writeOne(catalog));
    parts.add(Catalog.reportIn(folder).writeOne(report));
    return new Written(
        report,
        parts,
        fingerprint,
        reading.filesRead(),
        jobs.stream().map(job -> job.plan().name()).filter(name -> !name.isEmpty()).toList());
  }

  /** Returns the cached records of the earlier families that are not taken over as they are. */
  private List<CacheFile> outdated(Plan plan) {
    Set<String> planned = plan.families().stream().map(FamilyPlan::key).collect(Collectors.toSet());
    return earlier.families().stream()
        .filter(family -> !planned.contains(family.key()))
        .flatMap(family -> family.parts().stream())
        .filter(part -> part.folder().equals(Part.CACHE))
        .map(part -> new CacheFile(Objects.requireNonNull(base), part.name()))
        .toList();
  }

  /** Links or copies the parts of the families that have not changed, and returns all in order. */
  private List<Catalog.Entry> takeOver(Plan plan, Map<String, Catalog.Entry> entries) {
    Set<String> old =
        earlier.families().stream().map(Catalog.Entry::key).collect(Collectors.toSet());
    List<Catalog.Entry> families = new ArrayList<>();
    List<Tuple2<Location, Location>> copies = new ArrayList<>();
    for (FamilyPlan family : plan.families()) {
      int place = families.size();
      Catalog.Entry entry = Objects.requireNonNull(entries.get(family.key()));
      for (Part part : old.contains(family.key()) ? entry.parts() : List.<Part>of()) {
        copies.add(
            new Tuple2<>(
                folder.resolve(part.renumbered(place).path()),
                Objects.requireNonNull(base).resolve(part.path())));
      }
      families.add(entry.renumbered(place));
    }
    if (!copies.isEmpty()) {
      spark.parallelize(copies).foreach(copy -> copy._1().copyFrom(copy._2()));
    }
    return families;
  }

  /** A file may have a thousand rejects, so those of the files do not pass through the driver. */
  private List<Part> writeRejects(Reading reading, List<Reject> others, String stem) {
    Location run = folder;
    return reading
        .perFile(
            spark,
            Stream.ofNullable(base).map(Catalog::rejectsIn).toList(),
            FileContents::rejects,
            Reject::source)
        .mapPartitions(
            ofFiles -> {
              CacheFile cache = Catalog.rejectsIn(run);
              Part cached = cache.write(ofFiles);
              Iterator<List<Reject>> all =
                  IteratorUtils.chainedIterator(
                      cache.<List<Reject>>read(), List.of(others).iterator());
              return List.of(cached, new TableWriter(run, stem).rejects(all)).iterator();
            })
        .collect();
  }

  private List<Part> writeStressLife(Reading reading, String stem) {
    Location run = folder;
    boolean cached = earlier.files().stream().anyMatch(file -> file.stressLife().records() > 0);
    return reading
        .<SnResult>perFile(
            spark,
            Stream.ofNullable(cached ? base : null).map(Catalog::stressLifeIn).toList(),
            FileContents::stressLife,
            result -> result.record().source())
        .mapPartitions(
            ofFiles -> {
              CacheFile cache = Catalog.stressLifeIn(run);
              List<Part> parts = new ArrayList<>(List.of(cache.write(ofFiles)));
              parts.addAll(new TableWriter(run, stem).stressLife(cache::read));
              return parts.iterator();
            })
        .collect();
  }
}
