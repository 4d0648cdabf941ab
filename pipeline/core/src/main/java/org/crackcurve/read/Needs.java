package org.crackcurve.read;

import java.util.ArrayList;
import java.util.List;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;

/** The conditions that a table cannot do without. One message names all that are missing. */
final class Needs {
  private final Layout layout;
  private final List<String> missing = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  Needs(Layout layout) {
    this.layout = layout;
  }

  /** Needs a field, or one of the others in its place. */
  Needs field(Field field, String example, Field... others) {
    return when(!layout.has(field) && !layout.has(others), field, example);
  }

  /** Needs a field if it is {@code lacking}. */
  Needs when(boolean lacking, Field field, String example) {
    if (lacking) {
      missing.add(field.id());
      lines.add("\"# " + field.id() + ": " + example + "\"");
    }
    return this;
  }

  void require() throws BadInput {
    if (!missing.isEmpty()) {
      throw new BadInput(
          Fault.Code.MISSING_CONDITION,
          "nothing gives "
              + String.join(", ", missing)
              + ". Add "
              + (missing.size() == 1
                  ? "a column of that name, or a line"
                  : "columns of these names, or lines")
              + " above the table such as "
              + String.join(", ", lines));
    }
  }
}
