package org.crackcurve.locate;

import java.io.Serializable;
import java.util.Set;
import org.crackcurve.homogenise.Bins;
import org.crackcurve.model.Flag;
import org.jspecify.annotations.Nullable;

/**
 * What was found in a record.
 *
 * @param model null for a record that is too short to have a slope
 * @param transitionGuided whether the transition is there only because the family's law and the
 *     record together favour it
 */
public record Located(@Nullable RecordModel model, boolean transitionGuided, Set<Flag> flags)
    implements Serializable {

  /** Locates a record from its own points alone. */
  public static Located alone(Bins bins) {
    return new Located(Locator.locate(bins).orElse(null), false, Set.of());
  }
}
