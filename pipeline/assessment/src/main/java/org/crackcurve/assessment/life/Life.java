package org.crackcurve.assessment.life;

import java.io.Serializable;
import java.util.List;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.intensity.Tips;

/**
 * A crack's life.
 *
 * @param history from the start to the end, a state for about every 2% of growth
 * @param extrapolated the share of the cycles that rest on extrapolated parts of the curve
 * @param notes what its user should know
 */
public record Life(Stop stop, List<State> history, double extrapolated, List<String> notes)
    implements Serializable {
  /**
   * The crack after so many cycles.
   *
   * @param kmax under the highest load, residual stress included
   * @param rate the mean of a pass, in m/cycle
   * @param extrapolated the share of that rate which is extrapolated
   */
  public record State(
      double cycles, Crack.Shape shape, Tips size, Tips kmax, Tips rate, double extrapolated)
      implements Serializable {}

  public State end() {
    return history.get(history.size() - 1);
  }

  /** Returns the cycles to the end, or infinity if the crack does not grow. */
  public double cycles() {
    return stop == Stop.NO_GROWTH ? Double.POSITIVE_INFINITY : end().cycles();
  }
}
