package org.crackcurve.assessment.intensity;

import java.util.Optional;
import org.crackcurve.locate.Shape;

/** A crack with an elliptical front that has not reached the back face. */
public interface PartThroughCrack extends Crack {
  Plate plate();

  /** Returns K under the full load at one angle of the front. */
  double intensity(Tips size, double phi);

  @Override
  default Tips intensity(Tips size) {
    return new Tips(intensity(size, Math.PI / 2), intensity(size, 0));
  }

  @Override
  default Shape shape() {
    return Shape.PART_THROUGH;
  }

  @Override
  default Optional<String> doubt(Tips size) {
    return Ellipse.of(size, plate().thickness()).doubt();
  }

  @Override
  default double wall() {
    return plate().thickness();
  }
}
