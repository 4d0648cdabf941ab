package org.crackcurve.assessment.life;

import java.io.Serializable;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.intensity.StressField;
import org.crackcurve.assessment.intensity.Tips;
import org.crackcurve.assessment.load.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * A crack and all that it meets until its life ends.
 *
 * @param start its size; a crack with one length has that in both
 * @param threshold the ΔK in MPa·√m under which nothing grows, or 0
 * @param range what that ΔK means
 */
public record Service(
    Crack crack,
    Tips start,
    Spectrum spectrum,
    @Nullable StressField residual,
    GrowthLaw law,
    double threshold,
    DeltaK range,
    @Nullable Willenborg retardation,
    Limits limits)
    implements Serializable {
  /** Integrates the life. Throws if the crack starts outside the range of its solution. */
  public Life life() {
    return life(1, 1);
  }

  /**
   * Does the same for a specimen whose rates, and the K at which it has them, are off by factors.
   */
  Life life(double rateFactor, double intensityFactor) {
    Course course = new Course(this, new Rates(this, rateFactor, intensityFactor));
    if (spectrum.isConstant()) {
      while (course.goesOn(spectrum.envelope())) {
        new Integration(course).untilHalt(Double.POSITIVE_INFINITY);
      }
    } else {
      new Passes(course).untilEnd();
    }
    return course.life();
  }

  /** Takes equal steps of size in mm, each at the rate of its end. That makes a life too short. */
  public Life lifeInSteps(double step) {
    Course course = new Course(this, new Rates(this, 1, 1));
    new FixedSteps(course, step).untilEnd();
    return course.life();
  }
}
