package org.crackcurve.assessment.cases;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a case adds to its row.
 *
 * @param results a cell for each of the assessment's outputs, or none if the row is refused
 * @param cautions what is said once for all the rows that it concerns
 * @param detail what a picture or a second table is made from
 */
public record Answer(
    List<@Nullable Object> results,
    String message,
    List<String> cautions,
    @Nullable Serializable detail)
    implements Serializable {
  public static Answer refused(String message) {
    return new Answer(List.of(), message, List.of(), null);
  }

  static Answer of(List<String> notes, @Nullable Object... results) {
    return new Answer(Arrays.asList(results), String.join("; ", notes), List.of(), null);
  }

  public boolean isRefused() {
    return results.isEmpty();
  }
}
