package org.crackcurve.assessment.cases;

import java.io.Serializable;

/** A row that has been read. It holds all that it needs, so it can be answered on any machine. */
public interface Case extends Serializable {
  /** Throws {@link IllegalArgumentException} if there is no answer. */
  Answer solve();

  /** Gives the answer, or the reason why there is none. */
  default Answer answer() {
    try {
      return solve();
    } catch (IllegalArgumentException | IllegalStateException e) {
      return Answer.refused(String.valueOf(e.getMessage()));
    }
  }
}
