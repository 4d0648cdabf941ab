package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The FAA crack growth records (Forman et al., DOT/FAA/AR-05/15), read in place. */
class FaaTest {
  /** Walker's law, fitted to each material by robust least squares with SciPy. */
  private static final double WALKER_MEAN_ERROR = 0.175;

  private static final String SKIPPED =
      "FaaTest is skipped: set -Dcrackcurve.data to the folder that holds faa/";

  @Test
  void sevenCurvesBeatWalkerAndShowTheDoubleKnee(@TempDir Path store) {
    String data = System.getProperty("crackcurve.data", "");
    if (data.isEmpty()) {
      System.out.println(SKIPPED);
      abort(SKIPPED);
    }
    Cli.call("run", Path.of(data, "faa"), "--out", store, "--strict").succeeded();

    assertEquals(40, Cli.number(store, "select count(*) from records where status = 'accepted'"));
    assertEquals(3693, Cli.number(store, "select count(*) from points"));
    assertEquals(7, Cli.number(store, "select count(distinct material) from curves"));
    for (String material : List.of("FAA-02", "FAA-03")) {
      String where = " where material = '" + material + "'";
      assertTrue(
          Cli.number(
                  store,
                  "select count(*) from singular_points" + where + " and point = 'inflexion'")
              >= 2,
          material);
      assertTrue(
          Cli.values(store, "select zones from materials" + where)
              .get(0)
              .contains("lower_line,inflexion,paris_1"),
          material);
    }
    assertEquals(
        0,
        Cli.number(
            store,
            "select count(*) from singular_points where material = 'FAA-01' and point <>"
                + " 'kc_onset'"));
    double error = Cli.number(store, "select avg(fit_error_decades) from fit_quality");
    assertTrue(error < WALKER_MEAN_ERROR, "mean error " + error);
  }
}
