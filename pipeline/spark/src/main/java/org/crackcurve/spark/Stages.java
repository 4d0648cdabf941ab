package org.crackcurve.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.crackcurve.read.FileContents;
import org.crackcurve.read.InputFile;
import org.crackcurve.read.RecordReader;
import org.crackcurve.read.Source;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.FamilyFit;
import org.crackcurve.regress.FitError;
import org.crackcurve.regress.MaterialResult;
import org.crackcurve.regress.RecordResult;
import org.crackcurve.screen.Card;
import org.crackcurve.screen.Naming;
import org.crackcurve.screen.PeerReview;
import org.crackcurve.screen.Screened;
import org.crackcurve.screen.Screening;
import org.crackcurve.screen.Verdict;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Read, screen, locate and regress. Points stay on the executors: the driver sees a line for each
 * file and record, and the curves.
 */
public final class Stages {
  private static final int FILES_PER_TASK = 200;
  private static final int ROWS_PER_TASK = 100_000;

  /** A screened record, with its evidence if it was accepted. */
  private record Study(Screened screened, @Nullable Evidence evidence) implements Serializable {
    static Study of(Screened screened) {
      return new Study(screened, screened.record().accepted() ? Evidence.of(screened) : null);
    }

    Study placed(Map<String, FamilyFit> guides) {
      return evidence == null ? this : new Study(screened, evidence.placedBy(ofFamily(guides)));
    }

    RecordResult result(Map<String, FamilyFit> fits) {
      return evidence == null
          ? new RecordResult(screened, null)
          : RecordResult.of(
              screened, evidence.located(), ofFamily(fits).curves().get(screened.material()));
    }

    private FamilyFit ofFamily(Map<String, FamilyFit> fits) {
      return Objects.requireNonNull(fits.get(screened.record().conditions().family()));
    }
  }

  private final JavaSparkContext spark;

  private Stages(JavaSparkContext spark) {
    this.spark = spark;
  }

  /** Runs every stage before publishing. */
  public static Results run(
      JavaSparkContext spark, List<InputFile> files, Consumer<Stage> progress) {
    return new Stages(spark).run(files, progress);
  }

  private Results run(List<InputFile> files, Consumer<Stage> progress) {
    progress.accept(Stage.READ);
    JavaRDD<FileContents> contents =
        kept(spark.parallelize(files, tasks(files.size(), FILES_PER_TASK)).map(RecordReader::read));
    List<Source> sources = contents.map(FileContents::source).collect();

    progress.accept(Stage.SCREEN);
    JavaRDD<TestRecord> records = contents.flatMap(file -> file.records().iterator());
    Naming naming =
        Naming.of(
            records
                .filter(TestRecord::accepted)
                .map(record -> Naming.Declared.of(record.conditions()))
                .distinct()
                .collect());
    // Sorting spreads the records of one large file over the tasks, and puts the tables in order.
    int tasks = tasks(sources.stream().mapToLong(Source::rows).sum(), ROWS_PER_TASK);
    JavaRDD<Screened> screened = screen(records.sortBy(Stages::place, true, tasks), naming);

    progress.accept(Stage.LOCATE);
    JavaRDD<Study> alone = kept(screened.map(Study::of));
    Broadcast<Map<String, FamilyFit>> guides =
        spark.broadcast(new HashMap<>(byFamily(alone).mapValues(FamilyFit::guide).collectAsMap()));

    progress.accept(Stage.REGRESS);
    JavaRDD<Study> placed = kept(alone.map(study -> study.placed(guides.value())));
    Broadcast<Map<String, FamilyFit>> fits = spark.broadcast(refit(placed, guides));
    JavaRDD<RecordResult> results = kept(placed.map(study -> study.result(fits.value())));
    JavaRDD<Reject> rejects =
        contents
            .flatMap(file -> file.rejects().iterator())
            .union(results.flatMap(result -> result.record().reject().stream().iterator()));
    return new Results(sources, results, rejects, materials(results, fits.value(), naming));
  }

  private JavaRDD<Screened> screen(JavaRDD<TestRecord> records, Naming naming) {
    Broadcast<Naming> names = spark.broadcast(naming);
    JavaRDD<Screened> alone =
        kept(records.map(record -> Screening.screen(names.value().apply(record))));
    Broadcast<Map<String, Verdict>> verdicts =
        spark.broadcast(
            new HashMap<>(
                alone
                    .mapToPair(screened -> new Tuple2<>(screened.material(), Card.of(screened)))
                    .groupByKey()
                    .flatMap(material -> PeerReview.review(listOf(material._2())).iterator())
                    .keyBy(Verdict::id)
                    .collectAsMap()));
    return alone.map(screened -> screened.reviewed(verdicts.value()));
  }

  private static JavaPairRDD<String, List<Evidence>> byFamily(JavaRDD<Study> studies) {
    return studies
        .flatMap(study -> Stream.ofNullable(study.evidence()).iterator())
        .groupBy(evidence -> evidence.conditions().family())
        .mapValues(Stages::listOf);
  }

  private static Map<String, FamilyFit> refit(
      JavaRDD<Study> placed, Broadcast<Map<String, FamilyFit>> guides) {
    return new HashMap<>(
        byFamily(placed)
            .mapToPair(
                family ->
                    new Tuple2<>(
                        family._1(),
                        Objects.requireNonNull(guides.value().get(family._1())).refit(family._2())))
            .collectAsMap());
  }

  private static List<MaterialResult> materials(
      JavaRDD<RecordResult> results, Map<String, FamilyFit> fits, Naming naming) {
    Map<String, List<FitError>> errors =
        results
            .filter(result -> result.screened().weight() > 0)
            .mapToPair(
                result ->
                    new Tuple2<>(
                        result.screened().material(), Objects.requireNonNull(result.fit()).error()))
            .groupByKey()
            .mapValues(Stages::listOf)
            .collectAsMap();
    List<MaterialResult> materials = new ArrayList<>();
    fits.forEach(
        (family, fit) ->
            fit.curves()
                .forEach(
                    (name, curve) ->
                        materials.add(
                            MaterialResult.of(
                                curve,
                                family,
                                errors.getOrDefault(name, List.of()),
                                Stream.concat(naming.note(name).stream(), fit.notes().stream())
                                    .toList()))));
    materials.sort(Comparator.comparing(material -> material.curve().name()));
    return materials;
  }

  private int tasks(long items, int perTask) {
    return (int) Math.max(spark.defaultParallelism(), items / perTask);
  }

  private static String place(TestRecord record) {
    return record.source() + String.format(Locale.ROOT, "\0%010d", record.line());
  }

  private static <T> JavaRDD<T> kept(JavaRDD<T> rdd) {
    return rdd.persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static <T> List<T> listOf(Iterable<T> items) {
    List<T> list = new ArrayList<>();
    items.forEach(list::add);
    return list;
  }
}
