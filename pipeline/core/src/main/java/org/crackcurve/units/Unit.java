package org.crackcurve.units;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A unit, with the spellings that name it. */
public enum Unit {
  MPA_SQRT_M(Quantity.STRESS_INTENSITY, 1, "mpa_sqrt_m"),
  MPA_SQRT_MM(Quantity.STRESS_INTENSITY, 1 / Math.sqrt(1000), "mpa_sqrt_mm"),
  KSI_SQRT_IN(Quantity.STRESS_INTENSITY, 6.894757293168361 * Math.sqrt(0.0254), "ksi_sqrt_in"),
  M_PER_CYCLE(Quantity.RATE, 1, "m_per_cycle"),
  MM_PER_CYCLE(Quantity.RATE, 1e-3, "mm_per_cycle"),
  IN_PER_CYCLE(Quantity.RATE, 0.0254, "in_per_cycle"),
  MM(Quantity.LENGTH, 1, "mm"),
  M(Quantity.LENGTH, 1000, "m"),
  IN(Quantity.LENGTH, 25.4, "in");

  private final Quantity quantity;
  private final double factor;
  private final String suffix;

  Unit(Quantity quantity, double factor, String suffix) {
    this.quantity = quantity;
    this.factor = factor;
    this.suffix = suffix;
  }

  /** Finds the unit that {@code text} spells, as in {@code MPa*sqrt(m)} or {@code mpa_sqrt_m}. */
  public static Optional<Unit> parse(Quantity quantity, String text) {
    String spelled = letters(text);
    return Arrays.stream(values())
        .filter(unit -> unit.quantity == quantity && letters(unit.suffix).equals(spelled))
        .findFirst();
  }

  /** Drops only what cannot change a unit's meaning: digits and signs stay, and fail the match. */
  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace("√", "sqrt")
        .replace("/", "per")
        .replace("inch", "in")
        .replaceAll("[\\s_*·()]", "");
  }

  /** Returns the unit as the end of a column name. */
  public String suffix() {
    return suffix;
  }

  public double toInternal(double value) {
    return value * factor;
  }

  public double fromInternal(double value) {
    return value / factor;
  }
}
