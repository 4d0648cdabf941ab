package org.crackcurve.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.PublishedMaterials;
import org.crackcurve.publish.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The materials that a command can use: a store's, or the built-in ones. */
final class Library {
  @Option(
      names = "--from",
      paramLabel = "STORE",
      description = "The --out of a run. Default: the published 7075-T6 and 7075-T651.")
  private @Nullable Path from;

  private @Nullable List<MaterialCurve> materials;

  /** Finds a material by its name, or by that name in another case if that is unambiguous. */
  MaterialCurve find(String name) throws IOException, Failure {
    List<MaterialCurve> all = materials();
    List<MaterialCurve> matches =
        all.stream().filter(material -> material.name().equals(name)).toList();
    if (matches.isEmpty()) {
      matches = all.stream().filter(material -> material.name().equalsIgnoreCase(name)).toList();
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    String names =
        all.stream()
            .map(MaterialCurve::name)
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

  /** Returns what the user of a material's curve must be told, whatever the conditions. */
  static List<String> cautions(MaterialCurve material) {
    List<String> cautions = new ArrayList<>();
    if (material.synthetic()) {
      cautions.add(material.name() + " is fitted to synthetic records.");
    }
    List<Coefficient> assumed = material.coefficients().assumed();
    if (!assumed.isEmpty()) {
      cautions.add(
          material.name()
              + " has assumed coefficients: "
              + Identified.ids(assumed).replace(",", ", "));
    }
    material.notes().forEach(note -> cautions.add(material.name() + ": " + note));
    return cautions;
  }

  List<MaterialCurve> materials() throws IOException {
    if (materials == null) {
      materials = from == null ? PublishedMaterials.all() : new Store(from).current().materials();
    }
    return materials;
  }
}
