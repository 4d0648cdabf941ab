package org.crackcurve.fit;

import java.io.Serializable;
import java.util.List;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.model.AlloyClass;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a family apart from its records.
 *
 * @param fixed the coefficients that an analyst has fixed
 * @param alloyClass null if none is stated
 * @param references the singular-point curves of similar materials, to borrow from
 * @param notes on a class or a reference that was stated and is not used
 */
public record Background(
    Fixed fixed,
    @Nullable AlloyClass alloyClass,
    List<MaterialCurve> references,
    List<String> notes)
    implements Serializable {
  public static final Background NONE = new Background(Fixed.NONE, null, List.of(), List.of());

  public Background with(Fixed other) {
    return new Background(other, alloyClass, references, notes);
  }
}
