package org.crackcurve.jobs;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's CSV goes: to a file that appears only when it is whole, or to stdout. */
final class Destination {
  /** Writes a result. */
  interface Content {
    void writeTo(Console console) throws Failure;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this .csv file instead of stdout.")
  private @Nullable Path file;

  void write(Console console, Content content) throws IOException, Failure {
    if (file == null) {
      content.writeTo(console);
      return;
    }
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new Failure(
          Exit.USAGE,
          "cannot write " + file + ": the extension picks the format, and only .csv is supported");
    }
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(draft))) {
        content.writeTo(
            new Console(console.in(), out, console.err(), false, console.errIsTerminal()));
        if (out.checkError()) {
          throw new IOException(file + " could not be written. Check that the disk has room");
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
