/** Units at the edges. Inside, K is in MPa·√m, rates in m/cycle and thickness in mm. */
@NullMarked
package org.crackcurve.units;

import org.jspecify.annotations.NullMarked;
