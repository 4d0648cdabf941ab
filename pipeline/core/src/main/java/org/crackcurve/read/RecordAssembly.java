package org.crackcurve.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.crackcurve.curve.Interval;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Digest;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.crackcurve.model.Manual;
import org.crackcurve.model.Points;
import org.crackcurve.model.TestRecord;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one table into records. */
final class RecordAssembly {
  /** No single point of a fatigue test lies outside these, in m/cycle and MPa·√m. */
  private static final Interval POSSIBLE_RATE = new Interval(1e-16, 1);

  private static final Interval POSSIBLE_K = new Interval(1e-3, 1e4);

  private record Key(String name, Conditions conditions) {}

  private static final class Rows {
    private final int firstLine;
    private final List<Points.Point> points = new ArrayList<>();
    private int count;
    private @Nullable Fault fault;

    Rows(int firstLine, @Nullable Fault fault) {
      this.firstLine = firstLine;
      this.fault = fault;
    }
  }

  private final Layout layout;
  private final Map<Key, Rows> records = new LinkedHashMap<>();

  /** The rows of a record repeat its conditions, which are parsed once. */
  private final Map<List<String>, Conditions> parsed = new HashMap<>();

  /** Throws unless the table has a rate, a K, a material and an R. */
  RecordAssembly(Layout layout, String header) throws BadInput {
    this.layout = layout;
    if (!layout.hasColumn(Field.DADN) || !layout.hasK()) {
      throw new BadInput(
          Fault.Code.MISSING_COLUMN,
          "the header "
              + Stated.quote(header)
              + " has no "
              + (layout.hasColumn(Field.DADN) ? "deltaK or kmax" : "da/dN")
              + " column. Name the columns like \"deltaK [MPa*sqrt(m)],da/dN [m/cycle]\" or map"
              + " them in dataset.yaml, and start any title line with #");
    }
    layout.require(Field.MATERIAL, "7075-T6");
    layout.require(Field.R, "0.1");
  }

  /** Adds a row to its record. Throws if the fault is the row's alone. */
  void add(List<String> cells, int line) throws BadInput {

    List<String> written = layout.conditionCells(cells);
    Conditions conditions = parsed.get(written);
    if (conditions == null) {
      conditions = conditions(cells);
      parsed.put(written, conditions);
    }
    double rate = layout.measurement(cells, Field.DADN);
    Fault fault = fault(conditions);
    OptionalDouble kmax =
        fault == null ? layout.kmax(cells, conditions.r()) : OptionalDouble.empty();
    if (kmax.isPresent()
        && !(POSSIBLE_RATE.contains(rate) && POSSIBLE_K.contains(kmax.getAsDouble()))) {
      throw new BadInput(
          Fault.Code.WRONG_MAGNITUDE,
          Figures.of(rate)
              + " m/cycle at Kmax "
              + Figures.of(kmax.getAsDouble())
              + " MPa*sqrt(m) is impossible in fatigue. Check the values and the units of both"
              + " columns");
    }
    Rows rows =
        records.computeIfAbsent(
            new Key(layout.text(cells, Field.RECORD), conditions), key -> new Rows(line, fault));
    rows.count++;
    if (kmax.isPresent()) {
      rows.points.add(new Points.Point(kmax.getAsDouble(), rate, line));
    } else if (rows.fault == null) {
      rows.fault = Convention.MISSING;
    }
  }

  /** Returns the records in the order of their first rows. */
  List<TestRecord> records(InputFile file) {
    Map<List<String>, Long> parts =
        records.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    key -> List.of(key.name(), key.conditions().material()),
                    Collectors.counting()));
    List<TestRecord> list = new ArrayList<>();
    records.forEach(
        (key, rows) -> {
          Conditions c = key.conditions();
          boolean split =
              !key.name().isEmpty()
                  && parts.getOrDefault(List.of(key.name(), c.material()), 0L) > 1;
          list.add(
              new TestRecord(
                  Digest.id(file.name() + "\n" + key.name() + "\n" + c.identity()),
                  key.name().isEmpty() ? defaultName(file, c) : key.name(),
                  file.path(),
                  rows.firstLine,
                  rows.count,
                  c,
                  Points.of(rows.points),
                  split ? Set.of(Flag.SPLIT_BY_CONDITIONS) : Set.of(),
                  Manual.NONE,
                  rows.fault));
        });
    return list;
  }

  private static String defaultName(InputFile file, Conditions c) {
    Double thickness = c.thickness();
    String stem = Path.of(file.path()).getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return stem
        + " R"
        + Figures.of(c.r())
        + (thickness == null ? "" : " T" + Figures.of(thickness));
  }

  private Conditions conditions(List<String> cells) throws BadInput {
    Optional<Stated> weight = layout.find(cells, Field.WEIGHT);
    Optional<Stated> synthetic = layout.find(cells, Field.SYNTHETIC);
    return new Conditions(
        layout.get(cells, Field.MATERIAL).text(),
        layout.text(cells, Field.FAMILY),
        layout.get(cells, Field.R).number(),
        layout.thickness(cells),
        layout.text(cells, Field.SPECIMEN),
        layout.text(cells, Field.ORIENTATION),
        layout.text(cells, Field.ENVIRONMENT),
        layout.find(cells, Field.TEMPERATURE).map(Stated::temperature).orElse(""),
        weight.isPresent() ? weight.get().number() : 1,
        synthetic.isPresent() && synthetic.get().yesOrNo());
  }

  private static @Nullable Fault fault(Conditions c) {
    Double thickness = c.thickness();
    if (c.r() >= 1 || c.r() < Conditions.LOWEST_R) {
      return new Fault(
          Fault.Code.BAD_R,
          "R is "
              + Figures.of(c.r())
              + ". Give minimum over maximum load, from "
              + Figures.of(Conditions.LOWEST_R)
              + " to below 1");
    }
    if (thickness != null && !Conditions.THICKNESSES.contains(thickness)) {
      return new Fault(
          Fault.Code.BAD_THICKNESS,
          "the thickness is "
              + Figures.of(thickness)
              + " mm. Give one of "
              + Conditions.THICKNESSES.text()
              + " mm, or leave it empty if it is unknown");
    }
    return Conditions.wrongWeight(c.weight())
        .map(why -> new Fault(Fault.Code.BAD_WEIGHT, why))
        .orElse(null);
  }
}
