package org.crackcurve.assessment.life;

import org.crackcurve.curve.Identified;

/** Why a life ends. */
public enum Stop implements Identified {
  TOUGHNESS,
  NET_SECTION,
  FINAL_SIZE,
  NO_GROWTH,
  RANGE_OF_VALIDITY
}
