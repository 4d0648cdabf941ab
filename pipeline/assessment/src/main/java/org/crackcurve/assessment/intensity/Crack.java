package org.crackcurve.assessment.intensity;

import java.io.Serializable;
import java.util.Optional;

/**
 * A crack in a loaded part, of any size. The formulas go on a little beyond their range, so that an
 * integrator can find its edge: ask {@link #outside} before a number is shown.
 */
public interface Crack extends Serializable {
  /** The directions that it grows in. K is zero in any other. */
  enum Shape {
    ONE_LENGTH,
    PART_THROUGH,
    BROKEN_THROUGH
  }

  Shape shape();

  /** Returns K under the part's full load. */
  Tips intensity(Tips size);

  /**
   * Returns K under a stress field alone. Only surface and middle cracks have a weight function.
   */
  default Tips intensity(StressField field, Tips size) {
    throw new IllegalArgumentException(
        "only surface and mt cracks have a weight function for a stress field");
  }

  /** Returns how deep and how far to each side such a field must be known. */
  default Tips reach(Tips size) {
    return size;
  }

  /** Says why its solution does not hold at a size, if it does not. */
  Optional<String> outside(Tips size);

  /** Says what is less sure at a size that is within the range. */
  default Optional<String> doubt(Tips size) {
    return Optional.empty();
  }

  /**
   * Returns the yield strength at which the full load would make the remaining section collapse.
   */
  double netStress(Tips size);

  /** Returns the depth at which it breaks through, if it can. */
  default double wall() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the crack that it becomes there. */
  default Crack brokenThrough() {
    return this;
  }

  /** Returns √(π·length) in √m, for a length in mm. */
  static double root(double length) {
    return Math.sqrt(Math.PI * length / 1000);
  }
}
