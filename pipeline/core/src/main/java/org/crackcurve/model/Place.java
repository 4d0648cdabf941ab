package org.crackcurve.model;

import java.io.Serializable;
import java.util.Comparator;

/** A line of an input file. */
public record Place(String source, int line) implements Serializable {
  public static final Comparator<Place> ORDER =
      Comparator.comparing(Place::source).thenComparingInt(Place::line);

  /** Reports an instruction that stands here and is not followed. It costs no data rows. */
  public Reject reject(String record, Fault fault) {
    return new Reject(source, "", line, record, fault, 0);
  }

  public String text() {
    return source + ":" + line;
  }
}
