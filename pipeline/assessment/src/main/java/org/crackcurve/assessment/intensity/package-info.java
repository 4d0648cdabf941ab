/**
 * Mode I stress intensity of specimens and of cracks in plates, and the combination of modes.
 * Lengths are in mm, stresses in MPa and K in MPa·√m. An angle φ along a front is in radians, from
 * 0 at the surface to π/2 at the deepest point or the bore.
 */
@NullMarked
package org.crackcurve.assessment.intensity;

import org.jspecify.annotations.NullMarked;
