package org.crackcurve.locate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Which zones a record shows. */
public record Shape(boolean threshold, Knee knee, Transition transition, boolean kcEffect)
    implements Serializable {
  public static final Shape LINE = new Shape(false, Knee.NONE, Transition.NONE, false);

  /** How much of the double knee is in the record. */
  public enum Knee {
    NONE,
    /** It starts on the inflexion line. */
    UPPER,
    /** It ends on the inflexion line, and so has no Paris line. */
    LOWER,
    BOTH
  }

  /** How the record passes from plane strain to plane stress. */
  public enum Transition {
    NONE,
    /** From Paris 1. */
    FULL,
    /** Straight from the inflexion line, as thin sheet does. */
    THIN
  }

  public boolean hasLowerLine() {
    return knee == Knee.LOWER || knee == Knee.BOTH;
  }

  public boolean hasInflexionEnd() {
    return knee == Knee.UPPER || knee == Knee.BOTH;
  }

  public boolean hasParisLine() {
    return knee != Knee.LOWER;
  }

  Shape with(Transition other) {
    return new Shape(threshold, knee, other, kcEffect);
  }

  Shape withKcEffect() {
    return new Shape(threshold, knee, transition, true);
  }

  List<Parameter> parameters() {
    List<Parameter> list = new ArrayList<>();
    list.add(Parameter.LEVEL);
    addIf(list, hasParisLine(), Parameter.PARIS_SLOPE);
    addIf(list, threshold, Parameter.THRESHOLD_KNEE, Parameter.THRESHOLD_SLOPE);
    addIf(list, hasLowerLine(), Parameter.INFLEXION_START, Parameter.LOWER_SLOPE);
    addIf(list, knee != Knee.NONE, Parameter.INFLEXION_SLOPE);
    addIf(list, hasInflexionEnd(), Parameter.INFLEXION_END);
    addIf(list, transition == Transition.FULL, Parameter.TRANSITION_START);
    addIf(list, transition == Transition.THIN, Parameter.CUT_LENGTH);
    addIf(
        list,
        transition != Transition.NONE,
        Parameter.TRANSITION_WIDTH,
        Parameter.TRANSITION_SLOPE);
    addIf(list, kcEffect, Parameter.ONSET, Parameter.LOG_AMPLITUDE, Parameter.EXPONENT);
    return list;
  }

  private static void addIf(List<Parameter> list, boolean present, Parameter... parameters) {
    if (present) {
      Collections.addAll(list, parameters);
    }
  }
}
