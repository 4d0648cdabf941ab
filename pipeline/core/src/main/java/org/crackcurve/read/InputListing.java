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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.read.InputFile.Role;

/** Lists the files that files, folders and globs name, each once, and passes over none silently. */
public final class InputListing {
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");
  private static final Pattern OTHER_DATA =
      Pattern.compile(".*\\.(tsv|dat|xls[xmb]?|ods|parquet|gz|zip)");

  private final Predicate<Path> excluded;

  /** The files so far, by real path. */
  private final Map<Path, InputFile> files = new HashMap<>();

  private InputListing(Predicate<Path> excluded) {
    this.excluded = excluded;
  }

  /**
   * Lists the inputs in the order of their paths.
   *
   * @param excluded says which folders are not input
   * @throws NoSuchFileException if an input names nothing
   */
  public static List<InputFile> list(List<String> inputs, Predicate<Path> excluded)
      throws IOException {
    InputListing listing = new InputListing(excluded);
    for (String input : inputs.stream().sorted().toList()) {
      listing.addInput(input);
    }
    Map<String, Long> uses =
        listing.files.values().stream()
            .collect(Collectors.groupingBy(InputFile::name, Collectors.counting()));
    return listing.files.values().stream()
        .map(
            f ->
                uses.getOrDefault(f.name(), 0L) > 1
                    ? new InputFile(f.path(), f.location(), f.path(), f.role(), f.datasets())
                    : f)
        .sorted(Comparator.comparing(InputFile::path))
        .toList();
  }

  private void addInput(String input) throws IOException {
    Path path = Path.of(input);
    Matcher glob = GLOB.matcher(input);
    if (Files.isDirectory(path) && !input.isEmpty()) {
      walk(path, file -> true);
    } else if (Files.isRegularFile(path)) {
      Role role = role(path);
      add(
          path,
          Objects.requireNonNullElse(path.getParent(), Path.of("")),
          role == Role.IGNORED && !isHidden(path) ? Role.TABLE : role);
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
                file, attributes.isRegularFile() || isHidden(file) ? role(file) : Role.UNREADABLE);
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
    for (Path part : root.relativize(file)) {
      Path dataset = folder.resolve(Dataset.FILE_NAME);
      if (role == Role.TABLE && Files.isRegularFile(dataset)) {
        datasets.add(dataset.toAbsolutePath().toString());
        add(dataset, root, Role.SETTINGS);
      }
      folder = folder.resolve(part);
    }
    Path identity = role == Role.TABLE ? file.toRealPath() : file.toAbsolutePath().normalize();
    files.putIfAbsent(
        identity,
        new InputFile(
            file.normalize().toString(),
            file.toAbsolutePath().toString(),
            root.relativize(file).toString(),
            role,
            datasets));
  }

  private static Role role(Path file) {
    String name = file.getFileName().toString();
    String lower = name.toLowerCase(Locale.ROOT);
    if (name.equals(Dataset.FILE_NAME)) {
      return Role.SETTINGS;
    }
    if (isHidden(file)) {
      return Role.IGNORED;
    }
    if (lower.equals(OverrideRows.FILE_NAME)) {
      return Role.OVERRIDES;
    }
    if (lower.endsWith(".csv")) {
      return Role.TABLE;
    }
    return OTHER_DATA.matcher(lower).matches() || lower.matches("dataset\\.ya?ml")
        ? Role.UNSUPPORTED
        : Role.IGNORED;
  }

  /** Hidden files and the lock files of office programs. */
  private static boolean isHidden(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith(".") || name.startsWith("~$");
  }
}
