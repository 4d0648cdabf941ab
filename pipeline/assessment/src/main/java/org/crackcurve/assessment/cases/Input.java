package org.crackcurve.assessment.cases;

import org.crackcurve.read.Field;

/** A column that an assessment reads, with the help of its flag. */
public record Input(Field field, String help) {}
