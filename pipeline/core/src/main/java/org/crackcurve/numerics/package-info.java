/** Weighted statistics and a bounded least-squares solver, shared by the stages. */
@NullMarked
package org.crackcurve.numerics;

import org.jspecify.annotations.NullMarked;
