/**
 * The material curve and its one evaluator. K is Kmax in MPa·√m, rates are in m/cycle and thickness
 * is in mm.
 */
@NullMarked
package org.crackcurve.curve;

import org.jspecify.annotations.NullMarked;
