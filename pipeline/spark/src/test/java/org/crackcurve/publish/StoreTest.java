package org.crackcurve.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.spark.api.java.JavaSparkContext;
import org.crackcurve.curve.Law;
import org.crackcurve.read.InputListing;
import org.crackcurve.read.Source;
import org.crackcurve.spark.Engine;
import org.crackcurve.spark.Results;
import org.crackcurve.spark.Stages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoreTest {
  private static JavaSparkContext spark;
  private static Results samples;

  @TempDir Path folder;

  @BeforeAll
  static void runTheSamples() throws IOException {
    spark = Engine.start("local[2]");
    samples =
        Stages.run(
            spark,
            InputListing.list(
                List.of(System.getProperty("crackcurve.root") + "/data-samples"),
                path -> false,
                null),
            stage -> {});
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @Test
  void curvesComeBackExactlyAsTheyWereFitted() throws IOException {
    publish();
    for (Law law : Law.values()) {
      assertEquals(
          samples.materials().stream().map(material -> material.curves().get(law)).toList(),
          new Store(folder).current().materials(law));
    }
  }

  @Test
  void theManifestDescribesWhatIsThere() throws IOException {
    Run run = publish();
    JsonNode manifest =
        new ObjectMapper().readTree(folder.resolve("current/manifest.json").toFile());
    assertEquals(3, manifest.get("format_version").asInt());
    assertEquals("9.9", manifest.get("program_version").asText());
    assertTrue(manifest.get("settings").get("strict").asBoolean());
    for (Source source : samples.sources()) {
      assertEquals(source.sha256(), manifest.get("input_hashes").get(source.path()).asText());
    }
    for (Table table : Table.values()) {
      assertEquals(
          run.rows(table).size(), manifest.get("row_counts").get(table.id()).asInt(), table.id());
      try (Stream<Path> files = Files.list(run.folder().resolve(table.id()))) {
        assertEquals(run.files(table), files.sorted().toList());
      }
    }
  }

  @Test
  void aSecondRunLeavesTheFirstAndAFailedOneLeavesNothing() throws IOException {
    Run first = publish();
    Run second = publish();
    Consumer<Path> failing =
        draft -> {
          TableWriter.write(spark, samples, draft);
          throw new IllegalStateException("disk full");
        };
    assertThrows(
        IllegalStateException.class, () -> new Store(folder).publish(failing, provenance()));
    assertEquals(second.folder().toRealPath(), new Store(folder).current().folder());
    try (Stream<Path> runs = Files.list(folder.resolve("runs"))) {
      assertEquals(Set.of(first.folder(), second.folder()), runs.collect(Collectors.toSet()));
    }
    assertEquals(second.materials(Law.SINGULAR_POINT), first.materials(Law.SINGULAR_POINT));
    assertTrue(Store.isPartOfAStore(folder.resolve("runs")));
  }

  @Test
  void aForeignCurrentIsNeverReplaced() throws IOException {
    Files.writeString(folder.resolve("current"), "mine");
    assertTrue(
        assertThrows(IOException.class, this::publish)
            .getMessage()
            .contains("will not be replaced"));
    assertEquals("mine", Files.readString(folder.resolve("current")));
  }

  @Test
  void anUnknownFormatIsNeitherReadNorReplaced() throws IOException {
    Files.createDirectories(folder.resolve("runs/later"));
    Files.writeString(folder.resolve("runs/later/manifest.json"), "{\"format_version\": 99}");
    Files.createSymbolicLink(folder.resolve("current"), Path.of("runs/later"));
    assertTrue(
        assertThrows(IOException.class, () -> new Store(folder).current())
            .getMessage()
            .contains("format version 99"));
    assertThrows(IOException.class, this::publish);
  }

  @ParameterizedTest
  @EnumSource(Table.class)
  void everyColumnIsDocumentedInItsSchemaAndInTheManual(Table table) throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("crackcurve.root"), "docs/tables.md"));
    String row =
        manual
            .lines()
            .filter(line -> line.startsWith("| `" + table.id() + "`"))
            .findAny()
            .orElseThrow();
    for (Schema.Field field : table.schema().getFields()) {
      assertNotNull(field.doc(), field.name());
      assertTrue(row.contains("`" + field.name() + "`"), field.name());
    }
  }

  private Run publish() throws IOException {
    return new Store(folder)
        .publish(draft -> TableWriter.write(spark, samples, draft), provenance());
  }

  private static Store.Provenance provenance() {
    return new Store.Provenance("9.9", Map.of("strict", true), samples.sources());
  }
}
