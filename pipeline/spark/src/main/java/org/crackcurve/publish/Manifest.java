package org.crackcurve.publish;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * What made a run, and what it holds.
 *
 * @param inputHashes SHA-256 by path
 * @param rowCounts by table
 */
record Manifest(
    @JsonProperty(Manifest.VERSION_KEY) int formatVersion,
    @JsonProperty("program_version") String programVersion,
    @JsonProperty("run_id") String runId,
    @JsonProperty("settings") Map<String, Object> settings,
    @JsonProperty("input_hashes") Map<String, String> inputHashes,
    @JsonProperty("row_counts") Map<String, Long> rowCounts) {

  static final int FORMAT_VERSION = 3;
  static final String FILE_NAME = "manifest.json";
  private static final String VERSION_KEY = "format_version";

  void writeTo(Path folder) throws IOException {
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(folder.resolve(FILE_NAME).toFile(), this);
  }

  /** Returns the format version of the run in {@code folder}. Throws unless it is a known one. */
  static int requireKnownFormat(Path folder) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    int version;
    try {
      version = new ObjectMapper().readTree(file.toFile()).path(VERSION_KEY).asInt();
    } catch (IOException e) {
      throw new IOException(
          file + " is missing or damaged. Restore it, or run into a new folder", e);
    }
    if (version < 1 || version > FORMAT_VERSION) {
      throw new IOException(
          file
              + " has format version "
              + version
              + ", and this program knows only 1 to "
              + FORMAT_VERSION
              + ". Use the version of crackcurve that wrote it");
    }
    return version;
  }
}
