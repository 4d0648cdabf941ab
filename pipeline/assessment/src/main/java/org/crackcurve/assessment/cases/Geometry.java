package org.crackcurve.assessment.cases;

import java.util.Optional;
import org.crackcurve.curve.Identified;
import org.crackcurve.reduce.Specimen;

/** The cracks that a case can name. */
enum Geometry implements Identified {
  CT,
  MT,
  SEB,
  ESET,
  SENT,
  SURFACE,
  HOLE_CORNER,
  HOLE_CORNER_DOUBLE;

  Optional<Specimen> specimen() {
    return Identified.find(Specimen.class, id());
  }
}
