package org.crackcurve.fit;

import java.util.List;
import java.util.stream.IntStream;

/** Bounded samples, with nothing random about them. */
final class Spread {
  private Spread() {}

  /** Returns at most {@code most} items at equal steps through a list, or all if it has no more. */
  static <T> List<T> evenly(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * items.size() / most)))
            .toList();
  }
}
