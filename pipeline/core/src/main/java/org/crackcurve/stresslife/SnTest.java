package org.crackcurve.stresslife;

import java.io.Serializable;
import org.crackcurve.curve.Identified;

/**
 * One specimen.
 *
 * @param cycles 0 if it was not tested
 * @param origin of its outcome
 */
public record SnTest(double amplitude, double cycles, Outcome outcome, Origin origin, int line)
    implements Serializable {
  /** How a test has ended. */
  public enum Outcome implements Identified {
    FAILURE,
    RUNOUT,
    NOT_TESTED
  }

  /** How that is known. */
  public enum Origin implements Identified {
    STATED,
    LIMIT,
    ASSUMED
  }

  public boolean failed() {
    return outcome == Outcome.FAILURE;
  }

  public boolean ranOut() {
    return outcome == Outcome.RUNOUT;
  }
}
