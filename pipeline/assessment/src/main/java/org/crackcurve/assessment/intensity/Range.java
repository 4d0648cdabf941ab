package org.crackcurve.assessment.intensity;

import java.util.Optional;
import org.crackcurve.curve.Interval;
import org.crackcurve.reduce.Specimen;
import org.crackcurve.units.Figures;

/**
 * The values of a ratio for which a solution holds.
 *
 * @param open whether the greatest is itself left out
 */
record Range(String ratio, Interval values, boolean open) {
  static Range between(String ratio, double least, double greatest) {
    return new Range(ratio, new Interval(least, greatest), false);
  }

  static Range under(String ratio, double limit) {
    return new Range(ratio, new Interval(0, limit), true);
  }

  static Range of(Specimen specimen) {
    return new Range(specimen == Specimen.MT ? "2a/W" : "a/W", specimen.range(), false);
  }

  Optional<String> outside(double value) {
    if (open ? value < values.max() : values.contains(value)) {
      return Optional.empty();
    }
    return Optional.of(
        ratio
            + " is "
            + Figures.of(value)
            + ", and the solution holds "
            + (open ? "under " + Figures.of(values.max()) : "from " + values.text()));
  }
}
