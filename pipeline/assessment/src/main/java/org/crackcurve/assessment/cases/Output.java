package org.crackcurve.assessment.cases;

/** A column of results. */
public record Output(String name, boolean numeric) {
  public static Output number(String name) {
    return new Output(name, true);
  }

  public static Output text(String name) {
    return new Output(name, false);
  }
}
