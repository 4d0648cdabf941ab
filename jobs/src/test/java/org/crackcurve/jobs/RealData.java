package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;

/** The folder of real test data, which is no part of the project. */
final class RealData {
  private RealData() {}

  /** Returns one of its sets. Skips the test, with a message, if no folder is given. */
  static Path folder(String name) {
    String root = System.getProperty("crackcurve.data", "");
    if (root.isEmpty()) {
      String skipped = "Skipped: set -Dcrackcurve.data to the folder that holds " + name + "/";
      System.out.println(skipped);
      abort(skipped);
    }
    return Path.of(root, name);
  }
}
