/** Seeded synthetic records from a material curve. */
@NullMarked
package org.crackcurve.synth;

import org.jspecify.annotations.NullMarked;
