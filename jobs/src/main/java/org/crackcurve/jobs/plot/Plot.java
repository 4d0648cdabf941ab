package org.crackcurve.jobs.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crackcurve.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * One figure. Its legend lists the series in their order.
 *
 * @param rangeX the same abscissa as ΔK, if {@code x} is Kmax
 */
public record Plot(String title, Axis x, @Nullable Axis rangeX, Axis y, List<Series> series) {
  /** Collects series, and sets the axes to hold them. */
  public static final class Builder {
    private final String title;
    private final Axis.Scale x;
    private final Axis.@Nullable Scale rangeX;
    private final Axis.Scale y;
    private final List<Series> series = new ArrayList<>();
    private final List<Series> framed = new ArrayList<>();

    public Builder(String title, Axis.Scale x, Axis.Scale y) {
      this(title, x, null, y);
    }

    private Builder(String title, Axis.Scale x, Axis.@Nullable Scale rangeX, Axis.Scale y) {
      this.title = title;
      this.x = x;
      this.rangeX = rangeX;
      this.y = y;
    }

    /** Starts a plot of something against Kmax, which a page can turn into ΔK. */
    public static Builder againstK(String title, UnitSystem units, Axis.Scale y) {
      String unit = " (" + units.intensitySymbol() + ")";
      return new Builder(
          title, Axis.Scale.log("Kmax" + unit), Axis.Scale.log("ΔK, full range" + unit), y);
    }

    public static Builder ofRates(String title, UnitSystem units) {
      return againstK(title, units, rates(units));
    }

    public static Axis.Scale rates(UnitSystem units) {
      return Axis.Scale.log("da/dN (" + units.rateSymbol() + ")");
    }

    /** Adds a series that must be seen whole. */
    public Builder add(Series one) {
      return reaching(one).addClipped(one);
    }

    /** Makes room for a series that is not drawn. */
    public Builder reaching(Series one) {
      framed.add(one);
      return this;
    }

    /** Adds a series that may run off the plot. */
    public Builder addClipped(Series one) {
      if (Arrays.stream(one.y()).anyMatch(Double::isFinite)) {
        series.add(one);
      }
      return this;
    }

    public Plot build() {
      return new Plot(
          title,
          x.over(framed.stream().flatMapToDouble(one -> Arrays.stream(one.x()))),
          rangeX == null
              ? null
              : rangeX.over(
                  framed.stream()
                      .flatMapToDouble(one -> Arrays.stream(one.x()).map(k -> k * one.toRange()))),
          y.over(framed.stream().flatMapToDouble(one -> Arrays.stream(one.y()))),
          List.copyOf(series));
    }
  }
}
