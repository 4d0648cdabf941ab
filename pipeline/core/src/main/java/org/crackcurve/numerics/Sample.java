package org.crackcurve.numerics;

/** One weighted observation of y at x. */
public record Sample(double x, double y, double weight) {}
