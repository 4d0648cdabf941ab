package org.crackcurve.assessment.life;

import org.crackcurve.assessment.intensity.Tips;
import org.crackcurve.assessment.load.Block;

/**
 * What drives one tip of a crack of one size.
 *
 * @param applied the K of the full load, which is 0 for a tip that the crack does not have
 * @param residual the K of the residual stress
 */
record Drive(double applied, double residual) {
  double peak(Block block) {
    return block.peak(applied) + residual;
  }

  /** The drives in both directions. */
  record Both(Drive a, Drive c) {
    Tips peaks(Block block) {
      return new Tips(a.peak(block), c.peak(block));
    }
  }
}
