package org.crackcurve.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one or more {@code dataset.yaml} files say. Of several, the nearest wins for each key.
 *
 * @param header the header of files that have none, or empty
 * @param sheets those to read, with what holds for each. Empty if all are read.
 * @param files what holds for the files that match a pattern, the later winning
 */
record Dataset(
    Map<Field, Stated> conditions,
    Vocabulary vocabulary,
    List<String> header,
    @Nullable Charset encoding,
    Join.@Nullable Request join,
    List<Scope> sheets,
    List<Scope> files,
    List<Glob> ignored,
    List<FixLine> fixes,
    List<LikeLine> like) {

  static final Dataset NONE =
      new Dataset(
          Map.of(),
          Vocabulary.USUAL,
          List.of(),
          null,
          null,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  /** The settings of the files or sheets whose names match. */
  record Scope(Glob name, Dataset settings) {}

  static boolean isFileName(String name) {
    return name.equalsIgnoreCase("dataset.yaml") || name.equalsIgnoreCase("dataset.yml");
  }

  /** Returns what holds for one file, from the datasets above it, the nearest last. */
  static Dataset forFile(List<Dataset> datasets, Path file) {
    Dataset all = NONE;
    for (Dataset dataset : datasets) {
      all = all.under(dataset);
      for (Scope scope : dataset.files) {
        all = scope.name().matchesEndOf(file) ? all.under(scope.settings()) : all;
      }
    }
    return all;
  }

  Dataset forSheet(String sheet) {
    return scopes(sheet).map(Scope::settings).reduce(this, Dataset::under);
  }

  /** Returns the joins of a file, and those of its single sheets. */
  Stream<Join.Request> joins() {
    return Stream.concat(Stream.of(this), sheets.stream().map(Scope::settings))
        .flatMap(settings -> Stream.ofNullable(settings.join));
  }

  boolean names(String sheet) {
    return scopes(sheet).findAny().isPresent();
  }

  boolean ignores(Path file) {
    return ignored.stream().anyMatch(glob -> glob.matchesEndOf(file));
  }

  /** Returns whether it has entries for single files, and none for this one. */
  boolean passesOver(Path file) {
    return !files.isEmpty() && files.stream().noneMatch(scope -> scope.name().matchesEndOf(file));
  }

  private Stream<Scope> scopes(String sheet) {
    return sheets.stream().filter(scope -> scope.name().match(sheet).isPresent());
  }

  private Dataset under(Dataset nearer) {
    return new Dataset(
        merged(conditions, nearer.conditions),
        new Vocabulary(
            merged(vocabulary.columns(), nearer.vocabulary.columns()),
            merged(vocabulary.units(), nearer.vocabulary.units())),
        nearer.header.isEmpty() ? header : nearer.header,
        nearer.encoding == null ? encoding : nearer.encoding,
        nearer.join == null ? join : nearer.join,
        nearer.sheets.isEmpty() ? sheets : nearer.sheets,
        nearer.files.isEmpty() ? files : nearer.files,
        Stream.concat(ignored.stream(), nearer.ignored.stream()).toList(),
        List.of(),
        List.of());
  }

  private static <T> Map<Field, T> merged(Map<Field, T> farther, Map<Field, T> nearer) {
    Map<Field, T> all = new EnumMap<>(Field.class);
    all.putAll(farther);
    all.putAll(nearer);
    return all;
  }
}
