package org.crackcurve.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A Spark standalone master and two workers, each a process on loopback with Spark's jars alone.
 */
class ClusterIT {
  private static final String LOOPBACK = "127.0.0.1";

  @TempDir Path folder;
  private Path spark;

  @Test
  void aRunThatLosesAnExecutorGivesTheTablesOfTheEmbeddedRun() throws Exception {
    Installed program = Installed.in(folder);
    Path input = input(program);
    Path embedded = folder.resolve("embedded");
    Path cluster = folder.resolve("cluster");
    program.start("run", input, "--out", embedded).ended(0);
    Map<String, String> expected = Installed.tables(embedded);
    assertTrue(
        expected.keySet().stream().anyMatch(name -> name.matches("points/part-\\d+-0001-.*")),
        "a family spans tasks");

    spark = sparkHome();
    try (Started master =
        spark("deploy.master.Master", "--host", LOOPBACK, "--port", 0, "--webui-port", 0)) {
      Pattern address = Pattern.compile("Starting Spark master at (spark://\\S+)");
      master.until(() -> address.matcher(master.said()).find());
      String url = address.matcher(master.said()).results().findFirst().orElseThrow().group(1);
      try (Started first = worker(url, "first");
          Started second = worker(url, "second");
          Started driver =
              spark(
                  "deploy.SparkSubmit",
                  "--master",
                  url,
                  "--total-executor-cores",
                  2,
                  "--executor-memory",
                  "1g",
                  "--conf",
                  "spark.scheduler.minRegisteredResourcesRatio=1",
                  "--conf",
                  "spark.scheduler.maxRegisteredResourcesWaitingTime=4min",
                  "--conf",
                  "spark.executor.extraJavaOptions=" + Started.QUICK_START,
                  program.home().resolve("crackcurve-cluster.jar"),
                  "run",
                  input,
                  "--out",
                  cluster)) {
        driver.untilItWritesTo(cluster);
        assertEquals(1, second.process().children().count());
        first.process().children().findAny().orElseThrow().destroyForcibly();
        assertTrue(driver.ended(0).contains("Lost executor"));
        requireSameLives(program, url);
      }
    }
    assertEquals(expected, Installed.tables(cluster));
    // Reading a store takes other libraries than writing one, and a nightly run does both.
    assertTrue(
        spark(
                "deploy.SparkSubmit",
                "--master",
                "local",
                program.home().resolve("crackcurve-cluster.jar"),
                "report",
                "--from",
                cluster,
                "-o",
                folder.resolve("report"))
            .ended(0)
            .contains("index.html"));
  }

  /** Has text, a dataset, a workbook, and a family that is too large for one task. */
  private Path input(Installed program) throws Exception {
    Path input = Files.createDirectories(folder.resolve("input"));
    PathUtils.copyDirectory(program.home().resolve("data-samples"), input);
    program
        .start(
            "synth",
            "--name",
            "large",
            "--r",
            "0,0.5",
            "--thickness",
            "3,6",
            "--points",
            80_000,
            "-o",
            input.resolve("large.csv"))
        .ended(0);
    try (OutputStream out = Files.newOutputStream(input.resolve("book.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("rates");
      List<String> header = List.of("material", "R", "kmax_mpa_sqrt_m", "dadn_m_per_cycle");
      IntStream.range(0, header.size())
          .forEach(column -> sheet.value(0, column, header.get(column)));
      for (int row = 1; row <= 10; row++) {
        sheet.value(row, 0, "synthetic sheet");
        sheet.value(row, 1, 0.1);
        sheet.value(row, 2, 5 + 2 * row);
        sheet.value(row, 3, 1e-10 * Math.pow(5 + 2 * row, 3));
      }
    }
    return input;
  }

  private Path sparkHome() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    for (String jar :
        Files.readString(Started.ROOT.resolve("benchmarks/floor/target/classpath"))
            .split(File.pathSeparator)) {
      Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
    }
    return Files.createFile(jars.resolveSibling("RELEASE")).getParent();
  }

  private Started worker(String master, String name) throws IOException {
    return spark(
        "deploy.worker.Worker",
        "--host",
        LOOPBACK,
        "--webui-port",
        0,
        "--cores",
        1,
        "--memory",
        "1g",
        "--work-dir",
        folder.resolve(name),
        master);
  }

  /** Starts one of Spark's own programs, as its scripts do. */
  private Started spark(String program, Object... arguments) throws IOException {
    return Started.in(
        folder,
        Map.of(
            "JAVA_HOME",
            Started.JAVA_HOME,
            "PATH",
            System.getenv("PATH"),
            "SPARK_HOME",
            spark.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            LOOPBACK,
            "SPARK_LOCAL_HOSTNAME",
            LOOPBACK,
            "SPARK_LOCAL_DIRS",
            folder.toString()),
        Path.of(Started.JAVA_HOME, "bin", "java"),
        "@" + Started.ROOT.resolve("config/jvm.options"),
        Started.QUICK_START,
        "-Dspark.master.rest.enabled=false",
        "-cp",
        spark.resolve("jars") + "/*",
        "org.apache.spark." + program,
        List.of(arguments));
  }

  /** The launcher sends its own jars, where spark-submit has the one. */
  private void requireSameLives(Installed program, String url) throws Exception {
    Path cases = program.home().resolve("examples/cases/lives.csv");
    program.start("life", cases, "-o", folder.resolve("here.csv")).ended(0);
    Map<String, String> onLoopback = new HashMap<>(program.environment());
    onLoopback.putAll(Map.of("SPARK_LOCAL_IP", LOOPBACK, "SPARK_LOCAL_HOSTNAME", LOOPBACK));
    new Installed(program.home(), program.work(), onLoopback)
        .start("life", cases, "-o", folder.resolve("there.csv"), "--master", url)
        .ended(0);
    assertEquals(
        Files.readString(folder.resolve("here.csv")),
        Files.readString(folder.resolve("there.csv")));
  }
}
