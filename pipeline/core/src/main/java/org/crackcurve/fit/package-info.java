/**
 * The second half of regressing: fits every law to all of a family's points at once, estimates how
 * uncertain the result is, and fits again with each stress ratio left out.
 */
@NullMarked
package org.crackcurve.fit;

import org.jspecify.annotations.NullMarked;
