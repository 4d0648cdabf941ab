package org.crackcurve.fit;

import java.util.Map;
import org.crackcurve.curve.Coefficients;

/** Says which coefficients of a law are free, and what is believed of them beforehand. */
interface Priors {
  /** Returns the model that has the terms of {@code start}. */
  Model model(Map<String, Coefficients> start, Fitting data);
}
