package org.crackcurve.curve;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Conditions that were tested together: those of one record, or of several that lie close.
 *
 * @param thickness null when unknown
 * @param rate in m/cycle; null for the built-in materials, and in stores and files of older formats
 */
public record Coverage(
    Interval r, @Nullable Interval thickness, Interval kmax, @Nullable Interval rate)
    implements Serializable {}
