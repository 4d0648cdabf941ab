package org.crackcurve.read;

import java.util.List;
import org.crackcurve.model.BadInput;

/**
 * A column that is understood.
 *
 * @param unitInCells whether its values carry the unit that its heading lacks
 */
record Column(int index, String title, Heading heading, Numerals numerals, boolean unitInCells) {
  /** Throws if its field needs a unit, and it has no known one. */
  void requireUnit() throws BadInput {
    if (field().quantity().isPresent() && !unitInCells) {
      heading.requiredUnit();
    }
  }

  Field field() {
    return heading.field();
  }

  /** Returns its cell in a row, or an empty string if the row is short. */
  String cell(List<String> cells) {
    return index < cells.size() ? cells.get(index) : "";
  }

  Stated value(List<String> cells) {
    return new Stated(heading, cell(cells), numerals);
  }
}
