package org.crackcurve.read;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crackcurve.curve.Identified;
import org.crackcurve.model.Fault;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** A value as a cell, a key line or a {@code dataset.yaml} gives it, under its heading. */
record Stated(Heading heading, String text) {
  static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([-+.\\d]++(?:[eE][-+]?\\d++)?+)\\s*+(.*)");
  private static final Set<String> UNKNOWN = Set.of("unknown", "n/a", "na", "nan", "-", "?");
  private static final int LONGEST_QUOTE = 40;

  /** Shortens a user's text for a message. */
  static String quote(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "\"";
  }

  double number() throws BadInput {
    OptionalDouble value = Figures.parse(text);
    if (value.isEmpty()) {
      throw new BadInput(
          Fault.Code.BAD_NUMBER,
          heading.field().id()
              + " "
              + quote(text)
              + " is not a number. Write it like 0.1 or 1.2e-6");
    }
    return value.getAsDouble();
  }

  /** Returns a length in mm, or null if it is stated as unknown. The unit may follow the number. */
  @Nullable Double length() throws BadInput {
    if (UNKNOWN.contains(text.toLowerCase(Locale.ROOT))) {
      return null;
    }
    Stated plain = withUnitInHeading();
    if (!heading.unit().isEmpty() && plain.heading.requiredUnit() != heading.requiredUnit()) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          quote(text)
              + " contradicts the unit "
              + quote(heading.unit())
              + " of its heading. Keep one");
    }
    double value = plain.number();
    // Rounding makes 0.25 in and 6.35 mm the same thickness.
    return Double.parseDouble(Figures.of(plain.heading.requiredUnit().toInternal(value), 12));
  }

  /** Returns a temperature as a label: in °C where its unit is known, else as written. */
  String temperature() {
    Stated plain = withUnitInHeading();
    OptionalDouble number = Figures.parse(plain.text);
    if (number.isEmpty()) {
      return text;
    }
    double value = number.getAsDouble();
    String unit = plain.heading.unit();
    return switch (unit.toLowerCase(Locale.ROOT).replaceAll("deg|[°º_ ]", "")) {
      case "c" -> celsius(value);
      case "k" -> celsius(value - 273.15);
      case "f" -> celsius((value - 32) / 1.8);
      default -> (Figures.of(value, 6) + " " + unit).strip();
    };
  }

  boolean yesOrNo() throws BadInput {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default ->
          throw new BadInput(
              Fault.Code.BAD_CONDITION,
              heading.field().id() + " " + quote(text) + " is not understood. Write true or false");
    };
  }

  Convention convention() throws BadInput {
    return Identified.find(Convention.class, text.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_"))
        .orElseThrow(
            () ->
                new BadInput(
                    Fault.Code.BAD_CONDITION,
                    "delta_k_convention "
                        + quote(text)
                        + " is not known. Write full-range or e647"));
  }

  /** Throws if the value cannot be read as its field demands. */
  Stated checked() throws BadInput {
    switch (heading.field()) {
      case R, WEIGHT -> number();
      case THICKNESS -> length();
      case SYNTHETIC -> yesOrNo();
      case DELTA_K_CONVENTION -> convention();
      default -> {}
    }
    return this;
  }

  private Stated withUnitInHeading() {
    Matcher parts = NUMBER_AND_UNIT.matcher(text);
    return parts.matches() && parts.group(2).matches("[\\p{L}°].*")
        ? new Stated(new Heading(heading.field(), parts.group(2)), parts.group(1))
        : this;
  }

  private static String celsius(double value) {
    return Figures.of(Math.rint(value * 10) / 10, 6) + " °C";
  }
}
