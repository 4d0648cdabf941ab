package org.crackcurve.read;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Term;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Place;
import org.crackcurve.units.Figures;
import org.crackcurve.units.Quantity;
import org.crackcurve.units.Unit;

/**
 * One {@code name: value} line under {@code coefficients} in a {@code dataset.yaml}.
 *
 * @param material the name that the line stands under, or an empty string
 */
record FixLine(int line, String material, String name, String value) {
  /** Reads the line. A K or a rate needs its unit, and anything else is in its table's. */
  Fix read(String source) throws BadInput {
    Coefficient coefficient =
        Identified.find(Coefficient.class, name.toLowerCase(Locale.ROOT))
            .orElseThrow(
                () ->
                    new BadInput(
                        Fault.Code.UNMATCHED_OVERRIDE,
                        "there is no coefficient "
                            + Stated.quote(name)
                            + ". Use a name from the coefficients table"));
    if (coefficient.term() == Term.THRESHOLD_LINE) {
      throw bad(
          name
              + " belongs to the plain regression, which is never adjusted. Fix limit_k, or pin the"
              + " threshold in overrides.csv");
    }
    if (coefficient.term() == Term.EXTENSION) {
      throw bad(
          name
              + " follows from where the tests end. To give a threshold, fix limit_k or"
              + " nasgro_dk0");
    }
    Matcher parts = Stated.NUMBER_AND_UNIT.matcher(value);
    OptionalDouble number =
        parts.matches() ? Figures.parse(parts.group(1)) : OptionalDouble.empty();
    if (number.isEmpty()) {
      throw bad(
          name + " " + Stated.quote(value) + " is not a number. Write it like 3.1 or 1.2e-10");
    }
    double converted = convert(coefficient, number.getAsDouble(), parts.group(2));
    try {
      coefficient.validate(converted);
    } catch (IllegalArgumentException e) {
      throw bad(e.getMessage() + ". Correct it");
    }
    return new Fix(new Place(source, line), material, coefficient, converted);
  }

  private double convert(Coefficient coefficient, double number, String unit) throws BadInput {
    Quantity quantity =
        coefficient.unit().startsWith("MPa*sqrt(m)")
            ? Quantity.STRESS_INTENSITY
            : coefficient.unit().matches("m/cycle|\\(m/cycle\\)/mm.*") ? Quantity.RATE : null;
    if (quantity == null) {
      if (!unit.isEmpty() && !unit.equals(coefficient.unit())) {
        throw bad(name + " is read in the unit " + coefficient.unit() + ". Give the number alone");
      }
      return number;
    }
    return Unit.parse(quantity, unit)
        .orElseThrow(
            () -> bad(name + " needs a unit after the number. Write " + quantity.choices()))
        .toInternal(number);
  }

  private static BadInput bad(String message) {
    return new BadInput(Fault.Code.BAD_OVERRIDE, message);
  }
}
