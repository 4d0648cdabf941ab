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
import org.crackcurve.fit.FamilyCurves;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.fit.RecordResult;
import org.crackcurve.manual.Fixes;
import org.crackcurve.manual.Overrides;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Instruction;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.crackcurve.read.FileContents;
import org.crackcurve.read.InputFile;
import org.crackcurve.read.RecordReader;
import org.crackcurve.read.Source;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.FamilyFit;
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

    RecordResult result(Map<String, FamilyCurves> fits) {
      return evidence == null
          ? new RecordResult(screened, null)
          : RecordResult.of(screened, evidence.located(), ofFamily(fits));
    }

    private <T> T ofFamily(Map<String, T> byFamily) {
      return Objects.requireNonNull(byFamily.get(screened.record().conditions().family()));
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
    JavaRDD<TestRecord> read = contents.flatMap(file -> file.records().iterator());
    Broadcast<Overrides.Decisions> decisions = spark.broadcast(decide(contents, read));
    JavaRDD<TestRecord> records = read.map(record -> decisions.value().apply(record));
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
    JavaPairRDD<String, List<Evidence>> families = byFamily(alone);
    Broadcast<Map<String, FamilyFit>> guides =
        spark.broadcast(new HashMap<>(families.mapValues(FamilyFit::guide).collectAsMap()));

    progress.accept(Stage.REGRESS);
    JavaRDD<Study> placed = kept(alone.map(study -> study.placed(guides.value())));
    Fixes fixes = fixes(files, contents, screened);
    Broadcast<Map<String, FamilyCurves>> fits =
        spark.broadcast(fit(families.join(byFamily(placed)), guides, fixes));
    JavaRDD<RecordResult> results = kept(placed.map(study -> study.result(fits.value())));
    List<Reject> unfollowed = new ArrayList<>(decisions.value().rejects());
    unfollowed.addAll(fixes.rejects());
    JavaRDD<Reject> rejects =
        contents
            .flatMap(file -> file.rejects().iterator())
            .union(spark.parallelize(unfollowed, 1))
            .union(results.flatMap(result -> result.record().reject().stream().iterator()));
    return new Results(sources, results, rejects, materials(results, fits.value(), naming));
  }

  private static Overrides.Decisions decide(
      JavaRDD<FileContents> contents, JavaRDD<TestRecord> records) {
    List<Instruction> instructions =
        contents.flatMap(file -> file.instructions().iterator()).collect();
    Overrides overrides = Overrides.of(instructions);
    return overrides.decide(
        instructions.isEmpty()
            ? List.of()
            : records.flatMap(record -> overrides.matches(record).iterator()).collect());
  }

  private static Fixes fixes(
      List<InputFile> files, JavaRDD<FileContents> contents, JavaRDD<Screened> screened) {
    List<Fix> fixes = contents.flatMap(file -> file.fixes().iterator()).collect();
    return Fixes.of(
        files,
        fixes,
        fixes.isEmpty()
            ? List.of()
            : screened
                .map(Screened::record)
                .filter(TestRecord::accepted)
                .map(Fixes.Use::of)
                .distinct()
                .collect());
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

  /** Takes each family's records as they were located alone, and as they were placed. */
  private static Map<String, FamilyCurves> fit(
      JavaPairRDD<String, Tuple2<List<Evidence>, List<Evidence>>> families,
      Broadcast<Map<String, FamilyFit>> guides,
      Fixes fixes) {
    return new HashMap<>(
        families
            .mapToPair(
                family -> {
                  FamilyFit guide = Objects.requireNonNull(guides.value().get(family._1()));
                  FamilyFit regression = guide.refit(family._2()._2());
                  return new Tuple2<>(
                      family._1(),
                      FamilyCurves.fit(family._2()._1(), regression, fixes.of(family._1())));
                })
            .collectAsMap());
  }

  private static List<MaterialResult> materials(
      JavaRDD<RecordResult> results, Map<String, FamilyCurves> fits, Naming naming) {
    Map<String, List<MaterialResult.Share>> shares =
        results
            .filter(result -> result.screened().weight() > 0)
            .mapToPair(
                result ->
                    new Tuple2<>(result.screened().material(), MaterialResult.Share.of(result)))
            .groupByKey()
            .mapValues(Stages::listOf)
            .collectAsMap();
    List<MaterialResult> materials = new ArrayList<>();
    fits.forEach(
        (family, fit) ->
            fit.laws()
                .curves()
                .forEach(
                    (name, laws) ->
                        materials.add(
                            MaterialResult.of(
                                laws,
                                family,
                                shares.getOrDefault(name, List.of()),
                                naming.note(name).stream().toList()))));
    materials.sort(Comparator.comparing(material -> material.curve().name()));
    return materials;
  }

  private int tasks(long items, int perTask) {
    return (int) Math.max(spark.defaultParallelism(), items / perTask);
  }

  private static String place(TestRecord record) {
    return String.format(
        Locale.ROOT,
        "%s\0%s\0%010d\0%s",
        record.source(),
        record.sheet(),
        record.line(),
        record.name());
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
