package org.crackcurve.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers as text, the same in every locale. */
public final class Figures {

  private Figures() {}

  /** Reads a finite decimal number. Unlike the JDK, refuses NaN, hexadecimal and "1d". */
  public static OptionalDouble parse(String text) {
    if (!isDecimal(text)) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(text);
    // Adding zero turns -0.0 into 0.0, so that "-0" and "0" are one stress ratio.
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  /** Writes a number to at most {@code digits} significant digits, without trailing zeros. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 15
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Writes a number for a message or a label. */
  public static String of(double value) {
    return of(value, 4);
  }

  /** Every cell of every file comes through here, so it is scanned and not matched. */
  private static boolean isDecimal(String text) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    int at = text.startsWith(".", whole) ? afterDigits(text, whole + 1) : whole;
    if (whole == start && at <= whole + 1) {
      return false;
    }
    if (text.regionMatches(true, at, "e", 0, 1)) {
      int exponent = afterSign(text, at + 1);
      return exponent < text.length() && afterDigits(text, exponent) == text.length();
    }
    return at == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
