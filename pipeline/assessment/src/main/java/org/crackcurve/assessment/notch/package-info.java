/**
 * The fatigue limit of notched parts, after Balbin 2020. Lengths are in mm from the root. The plain
 * limit and the threshold are of one R and one measure, and every result inherits them.
 */
@NullMarked
package org.crackcurve.assessment.notch;

import org.jspecify.annotations.NullMarked;
