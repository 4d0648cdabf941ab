package org.crackcurve.assessment.cases;

import org.crackcurve.curve.Identified;

/** The ways to get a K. */
enum Method implements Identified {
  HANDBOOK,
  WEIGHT_FUNCTION,
  SIMPLE
}
