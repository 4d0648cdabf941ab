package org.crackcurve.jobs;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.exchange.Material;
import org.crackcurve.exchange.MaterialFile;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Spelling;
import org.crackcurve.storage.Location;
import org.crackcurve.store.Run;
import org.crackcurve.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The materials that a command can use: a store's or the built-in ones, and an exported one. */
final class Library {
  /** How every command describes its {@code --material}. */
  static final String MATERIAL = "A material's name, or a file from \"export\".";

  @Option(
      names = "--from",
      paramLabel = "STORE",
      description = "The --out of a run. Default: the published 7075-T6 and 7075-T651.")
  private @Nullable String from;

  @Option(
      names = "--law",
      paramLabel = "LAW",
      converter = LawName.class,
      description = "singular-point (the default), regression, paris, walker, forman or nasgro.")
  private @Nullable Law law;

  private Depth depth = Depth.RATES;
  private @Nullable Run run;
  private @Nullable List<Material> materials;
  private @Nullable Material imported;

  /** How much of a store's materials is read. Less is sooner. */
  enum Depth {
    RATES,
    /** The correlations too, which the errors of singular points need. */
    ERRORS,
    /** Every law too, unless one is asked for. */
    ALL_LAWS
  }

  /** Reads a law by the name that the tables give it. */
  static final class LawName implements CommandLine.ITypeConverter<Law> {
    @Override
    public Law convert(String name) {
      return Identified.find(Law.class, name.toLowerCase(Locale.ROOT).replace('_', '-'))
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "use one of " + Identified.listed(List.of(Law.values()))));
    }
  }

  void readTo(Depth wanted) {
    depth = wanted;
  }

  /** Finds what a {@code --material} names: one of the materials, or else a file. */
  Material choose(String given) throws IOException, Failure {
    Optional<Material> named = match(given);
    if (named.isPresent() || !(given.toLowerCase(Locale.ROOT).endsWith(".json") || isFile(given))) {
      return require(named, given);
    }
    imported = lawful(read(Path.of(given)));
    return imported;
  }

  /** Finds a material by a name in a table, which is never taken for a file's. */
  MaterialCurve find(String name) throws IOException, Failure {
    if (imported != null && Spelling.key(imported.name()).equals(Spelling.key(name))) {
      return imported.first();
    }
    return require(match(name), name).first();
  }

  /** Does the same for one row of many, which alone fails if there is no such material. */
  MaterialCurve forRow(String name) throws IOException, BadInput {
    try {
      return find(name);
    } catch (Failure e) {
      throw new BadInput(Fault.Code.NO_CURVE, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the store's run, if a store is given. It is found once. */
  Optional<Run> current() throws IOException {
    if (run == null && from != null) {
      run = new Store(Location.of(from)).current();
    }
    return Optional.ofNullable(run);
  }

  /** Returns the run that holds the records of the chosen material, if one does. */
  Optional<Run> run() {
    return Optional.ofNullable(imported == null ? run : null);
  }

  /** Throws if no material could be found, whatever its name. */
  void requireAny() throws IOException, Failure {
    if (materials().isEmpty()) {
      throw noCurves();
    }
    lawful(materials().get(0));
  }

  static Material read(Path file) throws IOException, Failure {
    try (InputStream in = Inputs.open(file)) {
      return MaterialFile.read(in, file.toString());
    }
  }

  /** Matches a name, or another spelling of it if that is unambiguous. */
  private Optional<Material> match(String name) throws IOException, Failure {
    List<Material> matches =
        materials().stream().filter(material -> material.name().equals(name)).toList();
    if (matches.isEmpty()) {
      String key = Spelling.key(name);
      matches =
          materials().stream()
              .filter(material -> Spelling.key(material.name()).equals(key))
              .toList();
    }
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  private Material require(Optional<Material> match, String name) throws IOException, Failure {
    if (match.isPresent()) {
      return lawful(match.get());
    }
    List<Material> all = materials();
    if (all.isEmpty()) {
      throw noCurves();
    }
    String names =
        all.stream()
            .map(Material::name)
            .sorted(Comparator.comparing(other -> !other.startsWith(name)))
            .limit(20)
            .collect(Collectors.joining(", "));
    throw new Failure(
        Exit.FAILED,
        "there is no material \""
            + name
            + "\". "
            + (from == null ? "Give --from STORE, or one of the built-in " : "The store has ")
            + names
            + (all.size() > 20 ? " and more" : ""));
  }

  private Failure noCurves() {
    return new Failure(
        Exit.FAILED,
        "the run in " + from + " has no crack growth curve. Add such records to its input");
  }

  /** Keeps only the law that is asked for, if one is. */
  private Material lawful(Material material) throws Failure {
    if (law == null) {
      return material;
    }
    MaterialCurve curve = material.laws().get(law);
    if (curve == null) {
      throw new Failure(
          Exit.FAILED,
          material.name()
              + " ("
              + material.source()
              + ") has no "
              + law.id()
              + " constants. Give --from STORE, or a file that holds that law");
    }
    return new Material(material.name(), material.source(), Map.of(law, curve));
  }

  private List<Material> materials() throws IOException, Failure {
    if (materials == null) {
      materials = from == null ? Material.builtIn() : stored(current().orElseThrow());
    }
    return materials;
  }

  private List<Material> stored(Run current) throws IOException, Failure {
    Law wanted = Objects.requireNonNullElse(law, Law.SINGULAR_POINT);
    List<MaterialCurve> curves =
        depth == Depth.RATES
            ? current.uncorrelated(wanted)
            : depth == Depth.ALL_LAWS && law == null
                ? current.allLaws()
                : current.materials(wanted);
    if (curves.isEmpty() && current.manifest().formatVersion() == 1) {
      throw new Failure(
          Exit.FAILED,
          "the run in "
              + from
              + " is of an older format, without the "
              + wanted.id()
              + " law. Run it again");
    }
    return Material.of(curves, current.description());
  }

  private static boolean isFile(String given) {
    File file = new File(given);
    return file.exists() && !file.isDirectory();
  }
}
