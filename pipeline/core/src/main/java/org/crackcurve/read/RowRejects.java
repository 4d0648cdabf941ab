package org.crackcurve.read;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Reject;

/** The rejected rows of one table. However many there are, they take little memory. */
final class RowRejects {
  private static final int MOST_LISTED = 1000;

  /** Faults that the rows of a record share, and that are reported once for it. */
  private static final Set<Fault.Code> SHARED =
      EnumSet.of(
          Fault.Code.MISSING_CONDITION,
          Fault.Code.BAD_CONDITION,
          Fault.Code.MISSING_CONVENTION,
          Fault.Code.MISSING_UNIT,
          Fault.Code.UNKNOWN_UNIT,
          Fault.Code.BAD_ENCODING,
          Fault.Code.BAD_R,
          Fault.Code.BAD_THICKNESS,
          Fault.Code.BAD_WEIGHT,
          Fault.Code.BAD_LOAD,
          Fault.Code.OUTSIDE_SOLUTION);

  private static final class Group {
    private final int firstLine;
    private final String record;
    private final Fault fault;
    private int lastLine;
    private int count;
    private int rows;

    Group(int line, String record, Fault fault) {
      firstLine = line;
      this.record = record;
      this.fault = fault;
    }
  }

  private final TableName table;
  private final Map<Object, Group> groups = new LinkedHashMap<>();

  RowRejects(TableName table) {
    this.table = table;
  }

  /** Notes a fault at a line, which costs this many rows. */
  void add(int line, String record, Fault fault, int rows) {
    Object key =
        SHARED.contains(fault.code()) ? List.of(record, fault) : Integer.valueOf(groups.size());
    boolean overflow = groups.size() >= MOST_LISTED && !groups.containsKey(key);
    Group group =
        groups.computeIfAbsent(
            overflow ? fault.code() : key, k -> new Group(line, overflow ? "" : record, fault));
    group.lastLine = Math.max(group.lastLine, line);
    group.count++;
    group.rows += rows;
  }

  List<Reject> list() {
    return groups.values().stream()
        .map(
            group ->
                new Reject(
                    table.file().path(),
                    table.sheet(),
                    group.firstLine,
                    group.record,
                    group.count == 1
                        ? group.fault
                        : new Fault(
                            group.fault.code(),
                            group.fault.message()
                                + " ("
                                + group.count
                                + " like this, up to line "
                                + group.lastLine
                                + ")"),
                    group.rows))
        .toList();
  }
}
