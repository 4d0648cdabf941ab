package org.crackcurve.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crackcurve.curve.Identified;
import org.crackcurve.form.CodePage;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.AlloyClass;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Spelling;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** A value as a cell, a key line or a {@code dataset.yaml} gives it, under its heading. */
record Stated(Heading heading, String text, Numerals numerals) {
  static final Pattern NUMBER_AND_UNIT =
      Pattern.compile(
          "([-+\u2212]?[.,\\d]++(?:"
              + " \\d{3}(?!\\d)[.,\\d]*+)*+(?:[eEdD][-+\u2212]?\\d++)?+)\\h*+(.*)");

  private static final Set<String> NO_VALUE =
      Set.of("", "unknown", "n/a", "#n/a", "na", "nan", "null", "-", "--", "\u2013", "\u2014", "?");

  private static final int LONGEST_QUOTE = 40;

  /** A value that stands alone, with no column to show its decimal mark. */
  Stated(Heading heading, String text) {
    this(heading, text, heading.field().reachesThousands() ? Numerals.PLAIN : Numerals.EITHER);
  }

  /** Shortens a user's text for a message. */
  static String quote(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
            .replaceAll("\\p{Cc}", " ")
        + "\"";
  }

  /** Returns whether a cell is empty, or says that there is no value. */
  static boolean isNoValue(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns the text as it is. Throws if part of it could not be decoded. */
  String label() throws BadInput {
    if (text.indexOf(TextLine.UNDECODED) >= 0) {
      throw new BadInput(
          Fault.Code.BAD_ENCODING,
          worded() + " has letters that cannot be read. " + CodePage.REMEDY);
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
  }

  /** Returns the text as a name, in its tidy spelling. */
  String name() throws BadInput {
    return Spelling.tidy(label());
  }

  double number() throws BadInput {
    OptionalDouble value = numerals.parse(text);
    if (value.isPresent()) {
      return value.getAsDouble();
    }
    if (Numerals.isNumber(text)) {
      throw new BadInput(
          Fault.Code.AMBIGUOUS_NUMBER,
          worded()
              + " may hold a decimal mark or a thousands separator. Write it without one, or for a"
              + " column add \"# decimal: comma\" or \"# decimal: point\" above the table");
    }
    throw new BadInput(
        Fault.Code.BAD_NUMBER,
        worded()
            + (text.startsWith("=")
                ? " is a formula that was saved without its value. Open the workbook and save it"
                    + " again"
                : " is not a number. Write it like 0.1 or 1.2e-6"));
  }

  /** Returns a quantity in the internal unit. Its unit may follow the number. */
  double measure() throws BadInput {
    OptionalDouble bare = numerals.parse(text);
    if (bare.isPresent()) {
      return heading.requiredUnit().toInternal(bare.getAsDouble());
    }
    Stated plain = withUnitInHeading();
    if (!heading.unit().isEmpty() && !plain.heading.equals(heading)) {
      if (plain.heading.known() == null) {
        return number();
      }
      if (plain.heading.requiredUnit() != heading.requiredUnit()) {
        throw new BadInput(
            Fault.Code.BAD_CONDITION,
            quote(text)
                + " contradicts the unit "
                + quote(heading.unit())
                + " of its heading. Keep one");
      }
    }
    double value = plain.number();
    return plain.heading.requiredUnit().toInternal(value);
  }

  /** Returns a dimension or a strength in the internal unit, or null if it is stated as unknown. */
  @Nullable Double size() throws BadInput {
    // Rounding makes 0.25 in and 6.35 mm the same thickness.
    return isNoValue(text) ? null : Double.valueOf(Figures.of(measure(), 12));
  }

  /** Returns whether the text is a number with a unit of its field. */
  boolean carriesUnit() {
    return !Numerals.isNumber(text)
        && heading.unit().isEmpty()
        && withUnitInHeading().heading.known() != null;
  }

  /** Returns a temperature as a label: in °C where its unit is known, else as written. */
  String temperature() throws BadInput {
    Stated plain = withUnitInHeading();
    OptionalDouble number = plain.numerals.parse(plain.text);
    if (number.isEmpty()) {
      return name();
    }
    double value = number.getAsDouble();
    String unit = plain.heading.unit();
    return switch (Headings.normal(unit.replace('º', '°'))
        .toLowerCase(Locale.ROOT)
        .replaceAll("deg|[°_ ]", "")) {
      case "c", "oc" -> celsius(value);
      case "k" -> celsius(value - 273.15);
      case "f", "of" -> celsius((value - 32) / 1.8);
      default -> (Figures.of(value, 6) + " " + unit).strip();
    };
  }

  boolean yesOrNo() throws BadInput {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw notKnown("true or false");
    };
  }

  /** Returns the class of alloy, or null if it is stated as unknown. */
  @Nullable AlloyClass alloyClass() throws BadInput {
    if (isNoValue(text)) {
      return null;
    }
    return Identified.find(AlloyClass.class, word().equals("aluminum") ? "aluminium" : word())
        .orElseThrow(() -> notKnown("one of " + Identified.listed(List.of(AlloyClass.values()))));
  }

  Convention convention() throws BadInput {
    return Identified.find(Convention.class, word())
        .orElseThrow(() -> notKnown("full-range or e647"));
  }

  /** Returns the role that a {@code decimal} line gives each mark. */
  Numerals decimal() throws BadInput {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "period", "." -> Numerals.POINT;
      case "comma", "," -> Numerals.COMMA;
      default -> throw notKnown("point or comma");
    };
  }

  /** Returns the text as the id of a choice. */
  String word() {
    return text.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}\\h]++", "_");
  }

  BadInput notKnown(String choices) {
    return new BadInput(Fault.Code.BAD_CONDITION, worded() + " is not known. Write " + choices);
  }

  /** Throws if the value cannot be read as its field demands. */
  Stated checked() throws BadInput {
    switch (heading.field()) {
      case R, WEIGHT, POLYNOMIAL_POINTS -> number();
      case SYNTHETIC -> yesOrNo();
      case ALLOY_CLASS -> alloyClass();
      case DELTA_K_CONVENTION -> convention();
      case DECIMAL -> decimal();
      default -> {
        if (heading.field().isNumeric() && heading.field().quantity().isPresent()) {
          size();
        } else {
          name();
        }
      }
    }
    return this;
  }

  private String worded() {
    return heading.field().id() + " " + quote(text);
  }

  private Stated withUnitInHeading() {
    Matcher parts = NUMBER_AND_UNIT.matcher(text);
    return parts.matches() && parts.group(2).matches("[\\p{L}°℃℉].*")
        ? new Stated(heading.withUnit(parts.group(2)), parts.group(1), numerals)
        : this;
  }

  private static String celsius(double value) {
    return Figures.of(Math.rint(value * 10) / 10, 6) + " °C";
  }
}
