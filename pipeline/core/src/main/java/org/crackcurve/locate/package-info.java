/**
 * Finds the zones and singular points of one record: first alone, then with its family's slopes and
 * laws. Abscissae are log10 Kmax and ordinates log10 rate.
 */
@NullMarked
package org.crackcurve.locate;

import org.jspecify.annotations.NullMarked;
