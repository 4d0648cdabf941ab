/**
 * Decides which records are used, with what weight and under what label, and says why others are
 * not.
 */
@NullMarked
package org.crackcurve.screen;

import org.jspecify.annotations.NullMarked;
