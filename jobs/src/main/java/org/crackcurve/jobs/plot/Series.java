package org.crackcurve.jobs.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.crackcurve.read.Convention;
import org.crackcurve.units.UnitSystem;

/**
 * Points, a line that breaks where y is NaN, or the outline of an area.
 *
 * @param name in the legend, where series of one name share an entry; empty for none
 * @param toRange what turns its x, if that is Kmax, into ΔK
 * @param tip shown when a point is pointed at, or empty
 * @param link the path of the page that a click on a point opens, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
public record Series(
    String name, Style style, double[] x, double[] y, double toRange, String tip, String link) {
  public static Series of(String name, Style style, double[] x, double[] y) {
    return new Series(name, style, x, y, 1, "", "");
  }

  public static Series point(String name, Style style, double x, double y) {
    return of(name, style, new double[] {x}, new double[] {y});
  }

  /** Evaluates a function at each x, and leaves a gap where it is not finite. */
  public static Series function(String name, Style style, double[] x, DoubleUnaryOperator y) {
    return of(
        name,
        style,
        x,
        Arrays.stream(x).map(y).map(v -> Double.isFinite(v) ? v : Double.NaN).toArray());
  }

  /** Says that x is Kmax at this stress ratio. */
  public Series atRatio(double r) {
    return new Series(name, style, x, y, Convention.FULL_RANGE.share(r), tip, link);
  }

  public Series leadingTo(String words, String path) {
    return new Series(name, style, x, y, toRange, words, path);
  }

  /** Turns Kmax and rates into other units. */
  public Series in(UnitSystem units) {
    return new Series(
        name,
        style,
        Arrays.stream(x).map(units.intensity()::fromInternal).toArray(),
        Arrays.stream(y).map(units.rate()::fromInternal).toArray(),
        toRange,
        tip,
        link);
  }
}
