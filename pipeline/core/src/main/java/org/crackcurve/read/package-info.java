/** Turns input files into records in the internal units, and into a reject for everything else. */
@NullMarked
package org.crackcurve.read;

import org.jspecify.annotations.NullMarked;
