package org.crackcurve.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crackcurve.model.BadInput;

/** The rows of a record repeat its conditions, which are read once and then looked up. */
final class Descriptions<T> {
  /** Beyond this many the memory is emptied, since a column of jitter would fill it. */
  private static final int MOST = 100_000;

  /** Reads what a row's conditions mean. */
  interface Reader<T> {
    T read() throws BadInput;
  }

  private record Key(Layout layout, List<String> cells) {}

  private final Map<Key, T> known = new HashMap<>();

  T of(Layout layout, List<String> cells, Reader<T> reader) throws BadInput {
    Key key = new Key(layout, layout.description(cells));
    T value = known.get(key);
    if (value == null) {
      value = reader.read();
      if (known.size() == MOST) {
        known.clear();
      }
      known.put(key, value);
    }
    return value;
  }
}
