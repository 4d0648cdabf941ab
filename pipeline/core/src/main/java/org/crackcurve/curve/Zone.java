package org.crackcurve.curve;

/** The zones of a curve, in the order in which a growing crack meets them. */
public enum Zone implements Identified {
  NEAR_THRESHOLD,
  LOWER_LINE,
  INFLEXION,
  PARIS_1,
  TRANSITION,
  PARIS_2,
  KC_EFFECT
}
