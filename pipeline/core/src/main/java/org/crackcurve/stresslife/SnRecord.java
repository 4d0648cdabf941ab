package org.crackcurve.stresslife;

import java.io.Serializable;
import java.util.List;
import org.crackcurve.model.Conditions;

/** Stress-life tests under one set of conditions, in the order in which they were run. */
public record SnRecord(
    String id,
    String name,
    String source,
    String sheet,
    Conditions conditions,
    Notch notch,
    List<SnTest> tests)
    implements Serializable {
  public int line() {
    return tests.stream().mapToInt(SnTest::line).min().orElseThrow();
  }
}
