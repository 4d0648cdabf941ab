package org.crackcurve.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.crackcurve.curve.Identified;
import org.crackcurve.units.Quantity;
import org.jspecify.annotations.Nullable;

/** What a column or a {@code key: value} line can state. */
enum Field implements Identified {
  RECORD(null, "record"),
  MATERIAL(null, "material"),
  FAMILY(null, "family"),
  R(null, "r", "stressratio", "loadratio", "rratio"),
  THICKNESS(Quantity.LENGTH, "thickness"),
  SPECIMEN(null, "specimen"),
  ORIENTATION(null, "orientation"),
  ENVIRONMENT(null, "environment"),
  TEMPERATURE(null, "temperature"),
  WEIGHT(null, "weight"),
  SYNTHETIC(null, "synthetic"),
  DELTA_K_CONVENTION(null, "deltakconvention"),
  DELTA_K(Quantity.STRESS_INTENSITY, "deltak", "δk", "dk"),
  KMAX(Quantity.STRESS_INTENSITY, "kmax"),
  DADN(Quantity.RATE, "dadn");

  private final @Nullable Quantity quantity;
  private final String spellings;

  Field(@Nullable Quantity quantity, String... spellings) {
    this.quantity = quantity;
    this.spellings = " " + String.join(" ", spellings) + " ";
  }

  /** Finds a field by name, ignoring case, spaces, underscores, hyphens and slashes. */
  static Optional<Field> named(String name) {
    String plain = " " + name.toLowerCase(Locale.ROOT).replaceAll("[\\s_/-]", "") + " ";
    return Arrays.stream(values()).filter(field -> field.spellings.contains(plain)).findFirst();
  }

  /** Returns the quantity, for a field that needs a unit. */
  Optional<Quantity> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** Returns whether the field differs from point to point, so that only a column can give it. */
  boolean isMeasurement() {
    return this == DELTA_K || this == KMAX || this == DADN;
  }
}
