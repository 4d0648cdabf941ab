package org.crackcurve.units;

/** A physical quantity that input may give in several units. */
public enum Quantity {
  STRESS_INTENSITY("MPa*sqrt(m), MPa*sqrt(mm) or ksi*sqrt(in)"),
  RATE("m/cycle, mm/cycle or in/cycle"),
  LENGTH("mm, m or in");

  private final String choices;

  Quantity(String choices) {
    this.choices = choices;
  }

  /** Returns the accepted units, worded for a message. */
  public String choices() {
    return choices;
  }
}
