package org.crackcurve.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Quantity;
import org.crackcurve.units.Unit;

/**
 * A column heading or a key, split into what it names and its unit.
 *
 * @param unit as written, or empty
 */
record Heading(Field field, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("([^\\[(]*+)[\\[(](.*)[\\])]");

  /** Reads {@code name}, {@code name [unit]}, {@code name (unit)} or {@code name_unit}. */
  static Optional<Heading> parse(String text) {
    Optional<Heading> whole =
        Field.named(name(text)).map(field -> new Heading(field, bracketedUnit(text)));
    if (whole.isPresent()) {
      return whole;
    }
    for (int cut = 1; cut < text.length(); cut++) {
      if (text.charAt(cut) != '_' && text.charAt(cut) != ' ') {
        continue;
      }
      String suffix = text.substring(cut + 1);
      Optional<Field> field =
          Field.named(text.substring(0, cut)).filter(named -> isUnit(named, suffix));
      if (field.isPresent()) {
        return Optional.of(new Heading(field.get(), suffix));
      }
    }
    return Optional.empty();
  }

  /** Returns a heading without its bracketed unit. */
  static String name(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    return bracketed.matches() ? bracketed.group(1).strip() : text;
  }

  static String bracketedUnit(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    return bracketed.matches() ? bracketed.group(2).strip() : "";
  }

  /** Returns the unit of a field that needs one. */
  Unit requiredUnit() throws BadInput {
    Quantity quantity = field.quantity().orElseThrow();
    if (unit.isEmpty()) {
      String example =
          field.id()
              + " ["
              + quantity.choices().substring(0, quantity.choices().indexOf(','))
              + "]";
      throw new BadInput(
          Fault.Code.MISSING_UNIT,
          field.id()
              + " has no unit, and units are never guessed. Write it as \""
              + example
              + "\", with "
              + quantity.choices());
    }
    return Unit.parse(quantity, unit)
        .orElseThrow(
            () ->
                new BadInput(
                    Fault.Code.UNKNOWN_UNIT,
                    "\""
                        + unit
                        + "\" is not a known unit of "
                        + field.id()
                        + ". Use "
                        + quantity.choices()));
  }

  /**
   * A suffix marks a unit if it is one. A length that is not supported counts too, so that such a
   * thickness is refused instead of passing as an unknown column.
   */
  private static boolean isUnit(Field field, String suffix) {
    return switch (field) {
      case TEMPERATURE -> suffix.matches("(?i)(deg_?|°)?[cfk]");
      case THICKNESS -> suffix.matches("(?i)mm|m|in|inch|inches|cm|um|µm|mils?|ft");
      default -> field.quantity().flatMap(quantity -> Unit.parse(quantity, suffix)).isPresent();
    };
  }
}
