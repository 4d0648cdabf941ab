package org.crackcurve.browse;

import static org.crackcurve.publish.CurveRows.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crackcurve.publish.ParquetFile;
import org.crackcurve.publish.Table;
import org.crackcurve.storage.Location;
import org.crackcurve.store.Run;
import org.jspecify.annotations.Nullable;

/**
 * The records of one run. Their rows are held in memory. Their points are read when asked for, a
 * slice at a time, and only the last few slices are kept. Threads may share it.
 */
public final class StoredRecords {
  private static final List<Table> TABLES =
      List.of(
          Table.POINTS, Table.HOMOGENIZED, Table.SINGULAR_POINTS, Table.SEGMENTS, Table.RESIDUALS);

  /** From this format on, the files of one name in all tables hold the same records. */
  private static final int SLICED_SINCE = 4;

  private static final String WHOLE = "";
  private static final int SLICES_KEPT = 8;

  private final List<StoredRecord> all = new ArrayList<>();
  private final Map<String, List<StoredRecord>> byMaterial;
  private final Map<String, List<StoredRecord>> bySlice;
  private final Map<Table, List<Location>> files = new EnumMap<>(Table.class);
  private final LinkedHashMap<String, Slice> kept = new LinkedHashMap<>(2 * SLICES_KEPT, 1, true);

  public StoredRecords(Run run) throws IOException {
    boolean sliced = run.manifest().formatVersion() >= SLICED_SINCE;
    for (Location file : run.files(Table.RECORDS)) {
      String slice = sliced ? file.name() : WHOLE;
      ParquetFile.read(file, row -> all.add(StoredRecord.of(row, slice)));
    }
    byMaterial =
        all.stream()
            .filter(StoredRecord::accepted)
            .collect(Collectors.groupingBy(StoredRecord::material));
    bySlice = all.stream().collect(Collectors.groupingBy(StoredRecord::slice));
    for (Table table : TABLES) {
      files.put(table, run.files(table));
    }
  }

  /** Returns them in the order of their files, in which a family's lie together. */
  public List<StoredRecord> all() {
    return Collections.unmodifiableList(all);
  }

  public List<StoredRecord> accepted(String material) {
    return byMaterial.getOrDefault(material, List.of());
  }

  /** Reads what the run holds of some of its records, in their order. */
  public List<Findings> findings(List<StoredRecord> records) throws IOException {
    Map<String, Map<String, Findings>> slices = new HashMap<>();
    List<Findings> found = new ArrayList<>();
    for (StoredRecord record : records) {
      Map<String, Findings> slice = slices.get(record.slice());
      if (slice == null) {
        slice = slice(record.slice()).findings();
        slices.put(record.slice(), slice);
      }
      found.add(Objects.requireNonNull(slice.get(record.id())));
    }
    return found;
  }

  private synchronized Slice slice(String name) {
    Slice slice = kept.computeIfAbsent(name, Slice::new);
    if (kept.size() > SLICES_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return slice;
  }

  /** Is read once, by the first thread that needs it. */
  private final class Slice {
    private final String name;
    private @Nullable Map<String, Findings> findings;

    Slice(String name) {
      this.name = name;
    }

    synchronized Map<String, Findings> findings() throws IOException {
      if (findings == null) {
        findings = read();
      }
      return findings;
    }

    private Map<String, Findings> read() throws IOException {
      Map<String, Findings.Builder> builders = new HashMap<>();
      bySlice
          .getOrDefault(name, List.of())
          .forEach(record -> builders.put(record.id(), new Findings.Builder(record)));
      for (Map.Entry<Table, List<Location>> table : files.entrySet()) {
        for (Location file : table.getValue()) {
          if (name.equals(WHOLE) || file.name().equals(name)) {
            ParquetFile.read(
                file,
                column -> Findings.Builder.needs(table.getKey(), column),
                row ->
                    Objects.requireNonNull(builders.get(text(row, "record_id")))
                        .add(table.getKey(), row));
          }
        }
      }
      Map<String, Findings> read = new HashMap<>();
      builders.forEach((id, builder) -> read.put(id, builder.build()));
      return read;
    }
  }
}
