package org.crackcurve.history;

import java.util.ArrayList;
import java.util.List;
import org.crackcurve.batch.Report;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The limits beyond which a run waits for a person. One that is null is not checked.
 *
 * @param shift of any curve, in decades
 * @param rejects as a share of the rows
 */
public record Gate(@Nullable Double shift, @Nullable Double rejects) {
  /**
   * Returns why a run must be held back. It may pass if there is no reason.
   *
   * @param changes from the published run, or null if they could not be found
   */
  public List<String> reasons(Report report, @Nullable Changes changes) {
    List<String> reasons = new ArrayList<>();
    if (rejects != null && report.rejectedShare() > rejects) {
      reasons.add(
          Figures.of(100 * report.rejectedShare(), 3)
              + "% of the rows are rejected, and the limit is "
              + Figures.of(100 * rejects)
              + "%");
    }
    if (shift == null) {
      return reasons;
    }
    if (changes == null) {
      reasons.add("its curves could not be compared with the published ones");
      return reasons;
    }
    changes
        .of(Change.Kind.MATERIAL_DROPPED)
        .forEach(change -> reasons.add(change.material() + " no longer has a curve"));
    changes
        .of(Change.Kind.SN_CURVE_DROPPED)
        .forEach(
            change ->
                reasons.add(
                    change.name()
                        + " of "
                        + change.material()
                        + " no longer has a stress-life curve"));
    for (Change change : changes.all()) {
      if (!(change.size() <= shift)) {
        reasons.add(
            change.material()
                + " moves by "
                + Figures.of(change.size(), 3)
                + " decades "
                + change.detail()
                + ", and the limit is "
                + Figures.of(shift));
      }
    }
    return reasons;
  }
}
