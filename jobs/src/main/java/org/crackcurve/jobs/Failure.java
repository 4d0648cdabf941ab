package org.crackcurve.jobs;

import org.jspecify.annotations.Nullable;

/** A command that cannot go on, with a message for its user. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;

  Failure(int status, @Nullable String message) {
    super(message);
    this.status = status;
  }

  Failure(int status, @Nullable String message, Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  int status() {
    return status;
  }
}
