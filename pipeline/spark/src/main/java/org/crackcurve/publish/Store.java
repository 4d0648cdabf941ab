package org.crackcurve.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.crackcurve.read.Source;

/**
 * A folder of runs, with a link to the published one. A run is written under a hidden name, renamed
 * when it is whole, and published by replacing the link in one step.
 */
public final class Store {
  private static final String RUNS = "runs";
  private static final String CURRENT = "current";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** What a run records about the command that made it. */
  public record Provenance(
      String programVersion, Map<String, Object> settings, List<Source> sources) {}

  private final Path root;

  public Store(Path root) {
    this.root = root;
  }

  /** Returns the published run. It stays readable even if another is published meanwhile. */
  public Run current() throws IOException {
    Path link = root.resolve(CURRENT);
    if (!Files.isDirectory(link)) {
      throw new IOException(
          root + " holds no published run. Give the folder that was the --out of a run");
    }
    Path folder = link.toRealPath();
    return new Run(folder, Manifest.requireKnownFormat(folder));
  }

  /** Throws unless a run can be published here without harm to anything that is there. */
  public void requireWritable() throws IOException {
    Path existing = root.toAbsolutePath().resolve(RUNS);
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new IOException(
          "cannot write to "
              + root
              + ": "
              + existing
              + " is not a writable folder. Choose another --out");
    }
    Path link = root.resolve(CURRENT);
    if (Files.exists(link, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isSymbolicLink(link) && Files.readSymbolicLink(link).startsWith(RUNS))) {
      throw new IOException(
          link
              + " is not a link to a run, so it will not be replaced. Move it away, or choose"
              + " another --out");
    }
    if (Files.exists(link)) {
      Manifest.requireKnownFormat(link);
    }
  }

  /** Returns whether a folder holds the runs of a store, and so is no input. */
  public static boolean isPartOfAStore(Path folder) {
    return (folder.endsWith(RUNS) || folder.endsWith(CURRENT))
        && Files.exists(folder.resolveSibling(CURRENT).resolve(Manifest.FILE_NAME));
  }

  /**
   * Writes a new run and publishes it. On a failure the published run stays as it was.
   *
   * @param tables writes every table into the folder that it is given
   */
  public Run publish(Consumer<Path> tables, Provenance provenance) throws IOException {
    requireWritable();
    String id = STAMP.format(Instant.now()) + "-" + UUID.randomUUID().toString().substring(0, 6);
    Path runs = Files.createDirectories(root.resolve(RUNS));
    Path draft = Files.createDirectory(runs.resolve("." + id));
    Path link = root.resolve("." + CURRENT + "-" + id);
    try {
      tables.accept(draft);
      manifest(id, new Run(draft, Manifest.FORMAT_VERSION), provenance).writeTo(draft);
      Files.createSymbolicLink(link, Path.of(RUNS, id));
      Files.move(draft, runs.resolve(id), StandardCopyOption.ATOMIC_MOVE);
      Files.move(link, root.resolve(CURRENT), StandardCopyOption.ATOMIC_MOVE);
      return new Run(runs.resolve(id), Manifest.FORMAT_VERSION);
    } finally {
      Files.deleteIfExists(link);
      if (Files.exists(draft)) {
        PathUtils.deleteDirectory(draft);
      }
    }
  }

  private static Manifest manifest(String id, Run run, Provenance provenance) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Table table : Table.values()) {
      counts.put(table.id(), run.rowCount(table));
    }
    Map<String, String> hashes = new TreeMap<>();
    provenance.sources().stream()
        .filter(source -> !source.sha256().isEmpty())
        .forEach(source -> hashes.put(source.path(), source.sha256()));
    return new Manifest(
        Manifest.FORMAT_VERSION,
        provenance.programVersion(),
        id,
        new TreeMap<>(provenance.settings()),
        hashes,
        counts);
  }
}
