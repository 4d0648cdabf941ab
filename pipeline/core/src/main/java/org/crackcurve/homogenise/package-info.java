/**
 * Brings every record onto the common Kmax grid: as interpolated nodes for readers, and as bins of
 * measured points for fitting.
 */
@NullMarked
package org.crackcurve.homogenise;

import org.jspecify.annotations.NullMarked;
