package org.crackcurve.read;

import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Quantity;
import org.crackcurve.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column heading or a key, split into what it names, its unit, and the part that it covers.
 *
 * @param unit as written, or empty
 * @param known that unit, if it is one of the field's quantity
 */
record Heading(Field field, String unit, @Nullable Unit known, Part part) {
  /** What tells a column from others of the same field. */
  record Part(Kind kind, String text) {
    static final Part WHOLE = new Part(Kind.WHOLE, "");

    /** The sorts of part. */
    enum Kind {
      WHOLE,
      /** One face of a specimen, or one of the columns that a dataset lists for a field. */
      PIECE,
      /** One tip of a middle crack. */
      TIP,
      /** The test at one R. */
      RATIO,
      /** One specimen. */
      NAME,
      /** A bare number, which may count specimens or faces. */
      NUMBER
    }

    /** Returns whether the column belongs to one of several tests in its table. */
    boolean isOfOneTest() {
      return kind == Kind.RATIO || kind == Kind.NAME || kind == Kind.NUMBER;
    }
  }

  Heading(Field field, String unit, Part part) {
    this(
        field,
        unit,
        field.quantity().flatMap(quantity -> Unit.parse(quantity, unit)).orElse(null),
        part);
  }

  Heading(Field field, String unit) {
    this(field, unit, Part.WHOLE);
  }

  Heading with(Part other) {
    return new Heading(field, unit, known, other);
  }

  Heading withUnit(String other) {
    return new Heading(field, other, part);
  }

  /** Returns the unit of a field that has one. A count needs none. */
  Unit requiredUnit() throws BadInput {
    if (known != null) {
      return known;
    }
    Quantity quantity = field.quantity().orElseThrow();
    if (!unit.isEmpty()) {
      throw new BadInput(
          Fault.Code.UNKNOWN_UNIT,
          Stated.quote(unit)
              + " is not a known unit of "
              + field.id()
              + ". Use "
              + quantity.choices());
    }
    if (quantity == Quantity.COUNT) {
      return Unit.CYCLES;
    }
    throw new BadInput(
        Fault.Code.MISSING_UNIT,
        field.id()
            + " has no unit, and units are never guessed. Write it as \""
            + field.id()
            + " ["
            + quantity.example()
            + "]\", or add \"units: {"
            + field.id()
            + ": "
            + quantity.example()
            + "}\" to dataset.yaml, with "
            + quantity.choices());
  }
}
