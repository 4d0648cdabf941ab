package org.crackcurve.read;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.InputFile.Role;
import org.jspecify.annotations.Nullable;

/** Lists the files that files, folders and globs name, each once, and passes over none silently. */
public final class InputListing {
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

  private final Predicate<Path> excluded;
  private final @Nullable Path extra;

  /** The dataset files of each folder that was looked at. */
  private final Map<Path, List<Path>> settings = new HashMap<>();

  /** The files so far, by real path. */
  private final Map<Path, InputFile> files = new HashMap<>();

  private InputListing(Predicate<Path> excluded, @Nullable Path extra) {
    this.extra = extra;
    this.excluded = excluded;
  }

  /**
   * Lists the inputs in the order of their paths.
   *
   * @param excluded says which folders are not input
   * @param dataset a {@code dataset.yaml} to apply as if it stood in the top folder of each input
   * @throws NoSuchFileException if an input names nothing
   */
  public static List<InputFile> list(
      List<String> inputs, Predicate<Path> excluded, @Nullable Path dataset) throws IOException {
    if (dataset != null && !Files.isRegularFile(dataset)) {
      throw new NoSuchFileException(
          dataset.toString(), null, "no such file. Give the path of a dataset.yaml");
    }
    InputListing listing = new InputListing(excluded, dataset);
    for (String input : inputs.stream().sorted().toList()) {
      listing.addInput(input);
    }
    listing.addJoinedTables();
    Map<String, Long> uses =
        listing.files.values().stream()
            .collect(Collectors.groupingBy(InputFile::name, Collectors.counting()));
    return listing.files.values().stream()
        .map(f -> uses.getOrDefault(f.name(), 0L) > 1 ? f.named(f.path()) : f)
        .sorted(Comparator.comparing(InputFile::path))
        .toList();
  }

  private void addInput(String input) throws IOException {
    Path path = Path.of(input);
    Matcher glob = GLOB.matcher(input);
    if (Files.isDirectory(path) && !input.isEmpty()) {
      walk(path, file -> true);
    } else if (Files.isRegularFile(path)) {
      add(path, Objects.requireNonNullElse(path.getParent(), Path.of("")), Role.ofNamed(path));
    } else if (!glob.find() || !addGlob(input, glob.start())) {
      throw new NoSuchFileException(input, null, "no such file or folder. Check the path");
    }
  }

  private boolean addGlob(String pattern, int firstWildcard) throws IOException {
    int cut = pattern.lastIndexOf('/', firstWildcard) + 1;
    Path root = Path.of(pattern.substring(0, cut));
    PathMatcher matcher;
    try {
      matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern.substring(cut));
    } catch (PatternSyntaxException e) {
      return false;
    }
    return Files.isDirectory(root)
        && walk(
                root,
                file ->
                    Stream.iterate(root.relativize(file), Objects::nonNull, Path::getParent)
                        .anyMatch(matcher::matches))
            > 0;
  }

  /** Adds the wanted files under a folder, and returns how many there are. */
  private int walk(Path root, Predicate<Path> wanted) throws IOException {
    Map<Path, Role> found = new TreeMap<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root) && (isHidden(folder) || excluded.test(folder))) {
              found.put(folder, Role.IGNORED);
              return FileVisitResult.SKIP_SUBTREE;
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            found.put(
                file,
                attributes.isRegularFile()
                    ? Role.of(file)
                    : isHidden(file) ? Role.IGNORED : Role.UNREADABLE);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            found.put(file, e instanceof FileSystemLoopException ? Role.IGNORED : Role.UNREADABLE);
            return FileVisitResult.CONTINUE;
          }
        });
    found.keySet().removeIf(wanted.negate());
    for (Map.Entry<Path, Role> entry : found.entrySet()) {
      add(entry.getKey(), root, entry.getValue());
    }
    return found.size();
  }

  private void add(Path file, Path root, Role role) throws IOException {
    List<String> datasets = new ArrayList<>();
    Path folder = root;
    for (Path part : role.mayBeData() ? root.relativize(file) : List.<Path>of()) {
      for (Path dataset : datasetsIn(folder)) {
        datasets.add(dataset.toAbsolutePath().toString());
        add(dataset, root, Role.SETTINGS);
      }
      if (extra != null && folder.equals(root)) {
        datasets.add(extra.toAbsolutePath().toString());
        files.put(identity(extra, Role.SETTINGS), outside(extra, Role.SETTINGS));
      }
      folder = folder.resolve(part);
    }
    files.putIfAbsent(
        identity(file, role),
        new InputFile(
            file.normalize().toString(),
            file.toAbsolutePath().toString(),
            root.relativize(file).toString(),
            role,
            datasets));
  }

  private List<Path> datasetsIn(Path folder) throws IOException {
    List<Path> found = settings.get(folder);
    if (found == null) {
      try (Stream<Path> all = Files.list(folder)) {
        found =
            all.filter(file -> Role.of(file) == Role.SETTINGS && Files.isRegularFile(file))
                .sorted()
                .toList();
      }
      settings.put(folder, found);
    }
    return found;
  }

  /** Marks the tables that datasets join, and lists those that lie outside the inputs. */
  private void addJoinedTables() throws IOException {
    Map<String, Dataset> parsed = new HashMap<>();
    Set<Path> joined = new HashSet<>();
    for (InputFile file : files.values()) {
      Path data = Path.of(file.location());
      List<Dataset> above =
          file.datasets().stream()
              .map(path -> parsed.computeIfAbsent(path, InputListing::readIfSound))
              .toList();
      Dataset.forFile(above, data)
          .joins()
          .filter(join -> !join.file().isEmpty())
          .map(join -> join.locate(data))
          .filter(Files::isRegularFile)
          .forEach(joined::add);
    }
    for (Path table : joined) {

      files.merge(
          identity(table, Role.TABLE),
          outside(table, Role.JOINED),
          (listed, unlisted) -> listed.as(Role.JOINED));
    }
  }

  private static Dataset readIfSound(String path) {
    try {
      return DatasetFile.read(path);
    } catch (BadInput e) {
      return Dataset.NONE; // Each data file under it is rejected with this fault.
    }
  }

  private static InputFile outside(Path file, Role role) {
    String path = file.normalize().toString();
    return new InputFile(path, file.toAbsolutePath().toString(), path, role, List.of());
  }

  /** Data that two links lead to are read once. */
  private static Path identity(Path file, Role role) throws IOException {
    return role.mayBeData() ? file.toRealPath() : file.toAbsolutePath().normalize();
  }

  private static boolean isHidden(Path file) {
    return String.valueOf(file.getFileName()).startsWith(".");
  }
}
