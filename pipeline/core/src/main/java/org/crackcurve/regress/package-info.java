/**
 * Regresses the lines and singular points of a family's records across R and thickness into
 * material curves. Abscissae are log10 Kmax and ordinates log10 rate.
 */
@NullMarked
package org.crackcurve.regress;

import org.jspecify.annotations.NullMarked;
