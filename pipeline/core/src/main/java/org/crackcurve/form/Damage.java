package org.crackcurve.form;

import java.util.Objects;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;

/** Words what a library has said about a file that it cannot read. */
final class Damage {
  private static final int LONGEST = 100;

  private Damage() {}

  static BadInput of(String form, Exception cause) {
    String said = Objects.requireNonNullElse(cause.getMessage(), "").lines().findFirst().orElse("");
    return new BadInput(
        Fault.Code.DAMAGED_FILE,
        "the "
            + form
            + " is damaged or cut short"
            + (said.isBlank() || said.length() > LONGEST ? "" : " (" + said + ")")
            + ". Copy or save it again");
  }
}
