package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fixture is a run of its format version, on two synthetic records. */
class OlderFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"format-2", "format-3", "format-4"})
  void itsTablesOpenAndItsCurveIsTheOneItPublished(String fixture) throws IOException {
    Cli.publishFixture(fixture, folder);
    assertEquals(14, Cli.values(folder, "show tables").size());
    assertEquals(40, Cli.number(folder, "select count(*) from points"));
    Cli.call("report", "--from", folder, "-o", folder.resolve("report")).succeeded();
    String nodes = Cli.call("query", "--from", folder, "from curves").out();
    Cli predicted = Cli.withInput(nodes, "predict", "--from", folder, "-").succeeded();
    assertEquals(0, predicted.meanSquareError("input_dadn_m_per_cycle", 1), 1e-16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-3", "format-4"})
  void aNewRunIsComparedWithItAndCanBeRolledBackToIt(String fixture) throws IOException {
    Lab lab = Lab.in(folder);
    Cli.publishFixture(fixture, lab.root().path());
    List<String> materials = Cli.values(lab.store(), "select material from materials");
    lab.record("a1", "A", 0.1, 1e-10);
    lab.run().ended(0, "dropped");
    assertEquals(List.of("replaced", "current"), lab.runs("status"));
    assertTrue(lab.call("diff").succeeded().out().contains("material_dropped," + materials.get(0)));
    lab.call("rollback").succeeded();
    assertEquals(materials, Cli.values(lab.store(), "select material from materials"));
  }
}
