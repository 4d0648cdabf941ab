package org.crackcurve.jobs.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** A number that is shown to a fixed number of places, so that a column of them lines up. */
public record Decimals(double value, int places, String unit) {
  /** Returns an error in decades, or nothing. */
  public static @Nullable Decimals decades(@Nullable Double value) {
    return value == null ? null : new Decimals(value, 3, "");
  }

  public static @Nullable Decimals percent(@Nullable Double share) {
    return share == null ? null : new Decimals(100 * share, 0, "%");
  }

  /** Rounds a standard error to the two digits that it is good for. */
  public static @Nullable Double standardError(@Nullable Double error) {
    return error == null ? null : Double.valueOf(Figures.of(error, 2));
  }

  public String text() {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString() + unit;
  }
}
