package org.crackcurve.read;

import org.crackcurve.model.Fault;

/** Input that cannot be read. Readers turn it into a reject of the row or file at hand. */
public final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  private final Fault fault;

  BadInput(Fault.Code code, String message) {
    super(message, null, false, false);
    fault = new Fault(code, message);
  }

  public Fault fault() {
    return fault;
  }
}
