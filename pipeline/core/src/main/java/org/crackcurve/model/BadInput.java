package org.crackcurve.model;

/** Input that cannot be read. Readers turn it into a reject of the row or file at hand. */
public final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  private final Fault fault;

  public BadInput(Fault.Code code, String message) {
    this(new Fault(code, message));
  }

  public BadInput(Fault fault) {
    super(fault.message(), null, false, false);
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}
