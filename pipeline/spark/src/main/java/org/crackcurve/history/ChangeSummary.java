package org.crackcurve.history;

import java.util.StringJoiner;
import org.crackcurve.units.Figures;

/** Words the differences between two runs in one line. */
public final class ChangeSummary {
  private ChangeSummary() {}

  public static String of(Changes changes) {
    if (changes.all().isEmpty()) {
      return "no record, curve or coefficient differs.";
    }
    StringJoiner counts = new StringJoiner(", ", "", ".");
    for (Change.Kind kind : Change.Kind.values()) {
      int count = changes.of(kind).size();
      if (count > 0) {
        counts.add(count + " " + kind.words(count > 1));
      }
    }
    return counts
        + changes.of(Change.Kind.CURVE_SHIFTED).stream()
            .findFirst()
            .map(
                most ->
                    " "
                        + most.material()
                        + " moves most: by "
                        + Figures.of(most.size(), 2)
                        + " decades "
                        + most.detail()
                        + ".")
            .orElse("");
  }
}
