/** Turns crack lengths against cycles into rates against K, after ASTM E647. */
@NullMarked
package org.crackcurve.reduce;

import org.jspecify.annotations.NullMarked;
