package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixture is a run of format version 2, on two synthetic records. */
class FormatTwoTest {
  @TempDir Path store;

  @Test
  void itsTablesOpenAndItsCurveIsTheOneItPublished() throws IOException {
    Cli.publishFixture("format-2", store);
    assertEquals(14, Cli.values(store, "show tables").size());
    assertEquals(40, Cli.number(store, "select count(*) from points"));
    String nodes = Cli.call("query", "--from", store, "from curves").out();
    Cli predicted = Cli.withInput(nodes, "predict", "--from", store, "-").succeeded();
    assertEquals(0, predicted.meanSquareError("input_dadn_m_per_cycle", 1), 1e-16);
  }
}
