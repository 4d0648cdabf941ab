package org.crackcurve.publish;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.parquet.avro.AvroParquetOutputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.spark.Results;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Writes the tables of a run as Parquet under their Avro schemas, from the executors. */
public final class TableWriter {
  private static final int CURVES_PER_FILE = 2000;

  /** Turns an item into rows where it lies. */
  private interface Rows<T> extends Function<T, Stream<GenericRecord>>, Serializable {}

  private final JavaSparkContext spark;
  private final Path folder;

  private TableWriter(JavaSparkContext spark, Path folder) {
    this.spark = spark;
    this.folder = folder;
  }

  /** Writes every table into {@code folder}. A table with no rows still gets a file. */
  public static void write(JavaSparkContext spark, Results results, Path folder) {
    new TableWriter(spark, folder).writeAll(results);
  }

  private void writeAll(Results results) {
    write(Table.SOURCES, spark.parallelize(results.sources(), 1), InputRows::source);
    write(Table.REJECTS, results.rejects().coalesce(1), InputRows::reject);
    write(Table.RECORDS, results.records(), RecordRows::record);
    write(Table.POINTS, results.records(), RecordRows::points);
    write(Table.HOMOGENIZED, results.records(), RecordRows::homogenized);
    write(Table.SINGULAR_POINTS, results.records(), RecordRows::singularPoints);
    write(Table.SEGMENTS, results.records(), RecordRows::segments);
    write(Table.RESIDUALS, results.records(), RecordRows::residuals);
    JavaRDD<MaterialResult> materials = spark.parallelize(results.materials(), 1);
    write(Table.MATERIALS, materials, MaterialRows::material);
    write(Table.COEFFICIENTS, materials, MaterialRows::coefficients);
    write(Table.COVERAGE, materials, MaterialRows::coverage);
    write(Table.CORRELATIONS, materials, MaterialRows::correlations);
    write(Table.FIT_QUALITY, materials, MaterialRows::fitQuality);
    writeCurves(results);
  }

  private void writeCurves(Results results) {
    List<MaterialRows.Tested> tested =
        results
            .records()
            .filter(result -> result.record().accepted())
            .map(MaterialRows.Tested::of)
            .distinct()
            .collect()
            .stream()
            .sorted(MaterialRows.Tested.ORDER)
            .toList();
    Broadcast<Map<String, MaterialCurve>> curves =
        spark.broadcast(
            results.materials().stream()
                .map(MaterialResult::curve)
                .collect(Collectors.toMap(MaterialCurve::name, curve -> curve)));
    write(
        Table.CURVES,
        spark.parallelize(tested, 1 + tested.size() / CURVES_PER_FILE),
        at -> MaterialRows.curve(Objects.requireNonNull(curves.value().get(at.material())), at));
  }

  private <T> void write(Table table, JavaRDD<T> items, Rows<T> rows) {
    Configuration conf = new Configuration(spark.hadoopConfiguration());
    conf.set("parquet.avro.schema", table.schema().toString());
    conf.set("parquet.compression", "snappy");
    // A table's folder holds Parquet files and nothing else: no checksums, summaries or markers.
    conf.set("parquet.summary.metadata.level", "NONE");
    conf.setBoolean("mapreduce.fileoutputcommitter.marksuccessfuljobs", false);
    conf.set("fs.file.impl", RawLocalFileSystem.class.getName());
    conf.setBoolean("fs.file.impl.disable.cache", true);
    items
        .flatMap(item -> rows.apply(item).iterator())
        .mapToPair(row -> new Tuple2<@Nullable Void, GenericRecord>(null, row))
        .saveAsNewAPIHadoopFile(
            "file://" + folder.resolve(table.id()).toAbsolutePath(),
            Void.class,
            GenericRecord.class,
            AvroParquetOutputFormat.class,
            conf);
  }
}
