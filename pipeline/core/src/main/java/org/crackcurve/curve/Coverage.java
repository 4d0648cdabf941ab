package org.crackcurve.curve;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Conditions that were tested together: those of one record, or of several that lie close.
 *
 * @param thickness null when unknown
 */
public record Coverage(Interval r, @Nullable Interval thickness, Interval kmax)
    implements Serializable {}
