package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.crackcurve.curve.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits half of Virkler's 68 specimens, and predicts the lives of the other half. */
class VirklerLifeTest {
  @TempDir Path folder;

  @Test
  void theOddSpecimensPredictTheEvenOnes() throws IOException {
    List<String[]> lines =
        Files.readAllLines(RealData.folder("virkler").resolve("virkler.csv")).stream()
            .map(line -> line.split(","))
            .toList();
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.write(
        input.resolve("odd.csv"),
        lines.stream()
            .map(
                cells ->
                    cells[0]
                        + IntStream.range(0, 34)
                            .mapToObj(i -> "," + cells[1 + 2 * i])
                            .collect(Collectors.joining()))
            .toList());
    Path store = folder.resolve("store");
    Cli.call(
            "run",
            input,
            "--dataset",
            Cli.ROOT.resolve("examples/virkler/dataset.yaml"),
            "--out",
            store,
            "--strict")
        .succeeded();
    double[] measured =
        IntStream.range(0, 34)
            .mapToDouble(i -> Double.parseDouble(lines.get(lines.size() - 1)[2 + 2 * i]))
            .toArray();
    Percentile own = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double median = own.evaluate(measured, 50);

    Map<String, String> life = life(store, "--samples", 10_000);
    double low = Double.parseDouble(life.get("cycles_p5"));
    double high = Double.parseDouble(life.get("cycles_p95"));
    assertEquals(median, Double.parseDouble(life.get("cycles_p50")), 0.05 * median);
    assertEquals(
        0.89,
        Arrays.stream(measured).filter(cycles -> low <= cycles && cycles <= high).count() / 34.0,
        0.09);
    assertTrue(
        high - low <= 1.5 * (own.evaluate(measured, 95) - own.evaluate(measured, 5)),
        life.toString());
    assertFalse(life.get("message").contains("fewer than"));
    for (Law law : Law.values()) {
      assertEquals(
          median,
          Double.parseDouble(life(store, "--law", law.id()).get("cycles")),
          0.05 * median,
          law.id());
    }
  }

  private static Map<String, String> life(Path store, String flag, Object value) {
    return Cli.withInput(
            "material,geometry,a_mm,a_final_mm,thickness_mm,width_mm,max_load_kn,r\n"
                + "2024-T3,mt,9,49.8,2.54,152.4,23.35,0.2\n",
            "life",
            "-",
            "--from",
            store,
            flag,
            value)
        .succeeded()
        .rows()
        .get(0);
  }
}
