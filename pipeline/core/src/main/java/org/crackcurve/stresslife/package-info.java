/**
 * Stress-life tests: their Basquin curves, staircase limits and test plans. Every stress is a
 * nominal amplitude in MPa. Nothing here depends on crack growth.
 */
@NullMarked
package org.crackcurve.stresslife;

import org.jspecify.annotations.NullMarked;
