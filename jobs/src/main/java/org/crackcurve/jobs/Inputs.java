package org.crackcurve.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crackcurve.publish.Store;
import org.crackcurve.read.InputFile;
import org.crackcurve.read.InputListing;
import org.crackcurve.read.Source;

/** The files that commands are given. */
final class Inputs {
  private Inputs() {}

  /** Lists the files. Fails if none of them could be data. */
  static List<InputFile> list(List<String> inputs) throws IOException, Failure {
    List<InputFile> files = InputListing.list(inputs, Store::isPartOfAStore);
    if (files.stream()
        .allMatch(file -> file.role() == InputFile.Role.IGNORED || file.role().isSettings())) {
      throw new Failure(
          Exit.FAILED,
          "no .csv file was found in "
              + String.join(", ", inputs)
              + ". docs/input.md shows the form of a record");
    }
    return files;
  }

  /** Names the files that were not taken for data, if there are any. */
  static Optional<String> ignored(List<Source> sources) {
    List<String> paths =
        sources.stream()
            .filter(source -> source.status() == Source.Status.IGNORED)
            .map(Source::path)
            .toList();
    return paths.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Ignored, as not CSV: "
                + paths.stream().limit(3).collect(Collectors.joining(", "))
                + (paths.size() > 3 ? " and " + (paths.size() - 3) + " more" : ""));
  }

  /** Opens the one file that a command reads. */
  static InputStream open(Path file) throws IOException, Failure {
    if (Files.isDirectory(file)) {
      throw new Failure(Exit.USAGE, file + " is a folder. Give a CSV file");
    }
    return Files.newInputStream(file);
  }
}
