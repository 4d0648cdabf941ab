package org.crackcurve.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.crackcurve.reduce.Chronology;
import org.crackcurve.reduce.History;
import org.crackcurve.reduce.Load;
import org.crackcurve.reduce.Reading;
import org.crackcurve.reduce.Setup;
import org.jspecify.annotations.Nullable;

/** Gathers rows of crack length against cycles by specimen, and has each specimen reduced. */
final class ReadingAssembly implements Assembly {

  /** A specimen, whatever its load and R. */
  private record Key(Identity identity, Setup setup, boolean spanAssumed) {}

  /** Rows that may be of one piece of metal, although their environment or the like differs. */
  private record Piece(
      String name, String material, String specimen, @Nullable Double thickness, Setup setup) {}

  private record Described(Identity identity, Key key, Piece piece) {}

  private static final class Rows {
    private final List<Reading> readings = new ArrayList<>();
    private Identity identity;
    private int stretch;

    Rows(Identity identity) {
      this.identity = identity;
    }

    double lastCycles() {
      return readings.isEmpty() ? 0 : readings.get(readings.size() - 1).cycles();
    }
  }

  private final Map<Key, Rows> specimens = new LinkedHashMap<>();
  private final Map<Piece, Key> latest = new HashMap<>();
  private final Descriptions<Described> descriptions = new Descriptions<>();

  @Override
  public void require(Layout layout) throws BadInput {
    Needs needs =
        new Needs(layout)
            .field(Field.MATERIAL, "7075-T6")
            .field(Field.SPECIMEN, "C(T)", Field.GEOMETRY)
            .field(Field.WIDTH, "50 mm");
    LoadCells.addTo(needs, layout).require();
  }

  @Override
  public void add(Layout layout, List<String> cells, int line, int lost) throws BadInput {
    Described row = descriptions.of(layout, cells, () -> describe(layout, cells));
    Setup setup = row.key().setup();
    Double thickness = row.identity().conditions().thickness();
    Load load = new LoadCells(layout, cells, setup, thickness).load();
    CrackCells crack = CrackCells.read(layout, cells, setup, thickness);
    double block =
        layout.hasColumn(Field.CYCLES) && layout.known(cells, Field.BLOCK_CYCLES).isEmpty()
            ? Double.NaN
            : count(layout, cells, Field.BLOCK_CYCLES);
    double cycles =
        layout.hasColumn(Field.CYCLES) ? count(layout, cells, Field.CYCLES) : Double.NaN;

    Rows rows = specimens.computeIfAbsent(row.key(), key -> new Rows(row.identity()));
    rows.identity = rows.identity.withRow(row.identity());
    rows.stretch += row.key().equals(latest.put(row.piece(), row.key())) ? 0 : 1;
    rows.readings.add(
        new Reading(
            Double.isNaN(cycles) ? rows.lastCycles() + block : cycles,
            crack.length(),
            crack.uneven(),
            load,
            block,
            lost,
            rows.stretch,
            line));
  }

  @Override
  public List<Draft> drafts(RowRejects rejects) {
    List<Draft> drafts = new ArrayList<>();
    specimens.forEach(
        (key, rows) ->
            Chronology.tests(rows.readings)
                .forEach(test -> reduce(key, rows.identity, test, drafts, rejects)));
    return drafts;
  }

  private static void reduce(
      Key key, Identity identity, List<Reading> test, List<Draft> drafts, RowRejects rejects) {
    int line = test.get(0).line();
    List<Reading> sorted = Chronology.sorted(test).orElse(null);
    if (sorted == null) {
      rejects.add(
          Chronology.firstBreak(test).orElseThrow().line(),
          identity.name(),
          new Fault(
              Fault.Code.BAD_CYCLES,
              "the cycle count falls here, and the rows are not of one growing crack. If they are"
                  + " of several specimens, add a record column. If the count starts again, make it"
                  + " cumulative; if it is of each block alone, call the column block_cycles"),
          test.size());
      return;
    }
    History history = new History(key.setup(), sorted);
    int left = test.size();
    for (History.Loss loss : history.losses()) {
      rejects.add(loss.line(), identity.name(), loss.fault(), loss.readings());
      left -= loss.readings();
    }
    for (History.Part part : history.parts()) {
      Draft draft =
          new Draft(
              new Identity(
                  identity.name(),
                  identity.mark() + key.setup().identity(),
                  identity.conditions().at(part.r())),
              line);
      part.points().forEach(draft::add);
      draft.count(part.readings());
      draft.flag(part.flags());
      draft.flag(key.spanAssumed() ? Set.of(Flag.SPAN_ASSUMED) : Set.of());
      drafts.add(draft);
      left -= part.readings();
    }
    if (left > 0) {
      rejects.add(
          line,
          identity.name(),
          new Fault(
              history.losses().get(0).fault().code(),
              "none of its readings gives a point. See its other rejects"),
          left);
    }
  }

  private static Described describe(Layout layout, List<String> cells) throws BadInput {
    Identity identity = Identity.read(layout, cells, OptionalDouble.of(0));
    Fault fault = identity.fault().orElse(null);
    if (fault != null) {
      throw new BadInput(fault);
    }
    SetupCells setup = new SetupCells(layout, cells);
    Key key = new Key(identity.key(), setup.setup(), setup.spanIsAssumed());
    Conditions c = key.identity().conditions();
    return new Described(
        identity,
        key,
        new Piece(identity.name(), c.material(), c.specimen(), c.thickness(), key.setup()));
  }

  private static double count(Layout layout, List<String> cells, Field field) throws BadInput {
    double count = layout.get(cells, field).measure();
    if (count < 0) {
      throw new BadInput(
          Fault.Code.BAD_CYCLES, field.id() + " is negative. Correct or remove the row");
    }
    return count;
  }
}
