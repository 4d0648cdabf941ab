package org.crackcurve.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.parquet.avro.AvroParquetReader;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.io.LocalInputFile;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;

/** The tables of one run, read without Spark. */
public record Run(Path folder, int formatVersion) {
  /** Returns the tables that a run of this format has. */
  public List<Table> tables() {
    return Arrays.stream(Table.values()).filter(table -> table.since() <= formatVersion).toList();
  }

  /** Returns a table's files: none if it is newer than the run. */
  public List<Path> files(Table table) throws IOException {
    if (!tables().contains(table)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.resolve(table.id()))) {
      return files.filter(file -> file.toString().endsWith(".parquet")).sorted().toList();
    }
  }

  /** Returns the curves of one law exactly as they were fitted, or none if the run lacks it. */
  public List<MaterialCurve> materials(Law law) throws IOException {
    return CurveRows.read(this, law);
  }

  /** Reads a whole table into memory. */
  public List<GenericRecord> rows(Table table) throws IOException {
    List<GenericRecord> rows = new ArrayList<>();
    for (Path file : files(table)) {
      try (ParquetReader<GenericRecord> reader =
          AvroParquetReader.<GenericRecord>builder(
                  new LocalInputFile(file), new PlainParquetConfiguration())
              .withDataModel(GenericData.get())
              .build()) {
        for (GenericRecord row = reader.read(); row != null; row = reader.read()) {
          rows.add(row);
        }
      } catch (RuntimeException e) {
        throw new IOException(file + " is damaged. Restore it, or run again", e);
      }
    }
    return rows;
  }

  /** Counts rows from the files' footers, which also shows that every file is complete. */
  long rowCount(Table table) throws IOException {
    long count = 0;
    for (Path file : files(table)) {
      try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
        count += reader.getRecordCount();
      }
    }
    return count;
  }
}
