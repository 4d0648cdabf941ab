package org.crackcurve.browse;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.avro.generic.GenericRecord;

/** Some points of a record, by rising Kmax in MPa·√m, with their rates in m/cycle. */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
public record Cloud(double[] kmax, double[] rate) {
  public int size() {
    return kmax.length;
  }

  /** Returns at most so many, evenly spread over their order, with both ends. */
  public Cloud thinned(int most) {
    return size() <= most
        ? this
        : new Cloud(
            spread(size(), most).mapToDouble(i -> kmax[i]).toArray(),
            spread(size(), most).mapToDouble(i -> rate[i]).toArray());
  }

  /**
   * Picks at most {@code most} of the indices under {@code size}: the first, and the last if two.
   */
  public static IntStream spread(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count)
        .map(i -> (int) ((long) i * (size - 1) / Math.max(1, count - 1)));
  }

  /** Collects points in their order. */
  static final class Builder {
    private final DoubleStream.Builder kmax = DoubleStream.builder();
    private final DoubleStream.Builder rate = DoubleStream.builder();

    void add(GenericRecord row) {
      kmax.add((Double) row.get("kmax_mpa_sqrt_m"));
      rate.add((Double) row.get("dadn_m_per_cycle"));
    }

    Cloud build() {
      return new Cloud(kmax.build().toArray(), rate.build().toArray());
    }
  }
}
