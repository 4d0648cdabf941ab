package org.crackcurve.read;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.crackcurve.model.Magnitude;
import org.crackcurve.model.Manual;
import org.crackcurve.model.Points;
import org.crackcurve.model.TestRecord;
import org.jspecify.annotations.Nullable;

/** A record while its rows are gathered. */
final class Draft {
  /**
   * More impossible points than this share, and than two, are the record's fault and not theirs.
   */
  private static final double MOST_IMPOSSIBLE = 0.15;

  private final int line;
  private final Points.Builder points = new Points.Builder();
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private Identity identity;
  private int rows;
  private @Nullable Fault fault;

  Draft(Identity identity, int line) {
    this.identity = identity;
    this.line = line;
    fault = identity.fault().orElse(null);
  }

  Identity identity() {
    return identity;
  }

  /** Takes another spelling of the record's names. */
  void spelled(Identity other) throws BadInput {
    identity = identity.withRow(other);
  }

  void add(Points.Point point) {
    points.add(point);
  }

  void count(int more) {
    rows += more;
  }

  void flag(Set<Flag> more) {
    flags.addAll(more);
  }

  void reject(Fault reason) {
    fault = fault == null ? reason : fault;
  }

  /** Makes the record. An impossible point is rejected, or with many of them the record is. */
  TestRecord finish(TableName table, RowRejects rejects) {
    List<Points.Point> all = points.list();
    List<Points.Point> possible = all.stream().filter(Magnitude::isPossible).toList();
    List<Points.Point> impossible =
        all.stream().filter(point -> !Magnitude.isPossible(point)).toList();
    String name =
        identity.name().isEmpty() ? table.defaultName(identity.conditions()) : identity.name();
    if (!impossible.isEmpty()) {
      Optional<Fault> whole = new Magnitude(Points.of(all), identity.conditions().r()).fault();
      if (possible.isEmpty()
          || (impossible.size() > 2
              && (whole.isPresent() || impossible.size() > MOST_IMPOSSIBLE * all.size()))) {
        reject(whole.orElse(Magnitude.fault(impossible.get(0))));
      } else {
        for (Points.Point point : impossible) {
          int own = point.crack() == null ? 1 : 0;
          rows -= own;
          rejects.add(point.line(), identity.name(), Magnitude.fault(point), own);
        }
      }
    }
    return new TestRecord(
        table.recordId(identity),
        name,
        table.file().path(),
        table.sheet(),
        line,
        rows,
        identity.conditions(),
        Points.of(possible),
        flags,
        Manual.NONE,
        fault);
  }
}
