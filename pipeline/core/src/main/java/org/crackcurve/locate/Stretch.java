package org.crackcurve.locate;

import org.crackcurve.curve.Line;
import org.crackcurve.curve.Zone;

/** A straight stretch of a record's broken line, from one abscissa to the next. */
public record Stretch(Zone zone, double from, double to, Line line) {}
