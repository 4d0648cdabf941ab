/**
 * Crack growth life: the law, its integration under constant or varying load, retardation, and
 * scatter. Sizes are in mm and rates in m/cycle, unless a name says mm.
 */
@NullMarked
package org.crackcurve.assessment.life;

import org.jspecify.annotations.NullMarked;
