package org.crackcurve.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.crackcurve.browse.StoredSn;
import org.crackcurve.curve.Interval;
import org.crackcurve.store.Run;
import org.crackcurve.stresslife.Basquin;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** Compares the stress-life curves and fatigue limits of two runs. */
final class SnChanges {
  private SnChanges() {}

  static List<Change> between(Run before, Run after) throws IOException {
    Map<String, StoredSn> old = new LinkedHashMap<>();
    StoredSn.of(before).forEach(one -> old.put(one.id(), one));
    List<Change> changes = new ArrayList<>();
    for (StoredSn now : StoredSn.of(after)) {
      compare(old.remove(now.id()), now, changes);
    }
    old.values().stream()
        .filter(was -> was.curve() != null || was.limit() != null)
        .forEach(
            was ->
                changes.add(
                    Change.of(
                        Change.Kind.SN_CURVE_DROPPED, was.material(), was.name(), was.place())));
    return changes;
  }

  private static void compare(@Nullable StoredSn was, StoredSn now, List<Change> changes) {
    Basquin from = was == null ? null : was.curve();
    Basquin to = now.curve();
    Interval tested = now.amplitudes();
    if ((from == null) != (to == null)) {
      changes.add(
          Change.of(
              to == null ? Change.Kind.SN_CURVE_DROPPED : Change.Kind.SN_CURVE_ADDED,
              now.material(),
              now.name(),
              to == null ? now.reason() : now.place()));
    } else if (from != null && to != null && tested != null && !from.equals(to)) {
      changes.add(
          DoubleStream.of(tested.min(), tested.max())
              .mapToObj(
                  stress ->
                      new Change(
                          Change.Kind.SN_CURVE_SHIFTED,
                          now.material(),
                          now.name(),
                          from.cycles(stress),
                          to.cycles(stress),
                          Math.log10(from.cycles(stress) / to.cycles(stress)),
                          "in the life of " + now.name() + " at " + Figures.of(stress) + " MPa"))
              .max(Comparator.comparingDouble(Change::size))
              .orElseThrow());
    }
    Double limit = was == null ? null : was.limit();
    if (!Objects.equals(limit, now.limit())) {
      changes.add(
          new Change(
              Change.Kind.SN_LIMIT_MOVED,
              now.material(),
              now.name(),
              limit,
              now.limit(),
              null,
              limit == null ? "new" : now.limit() == null ? "gone" : ""));
    }
  }
}
