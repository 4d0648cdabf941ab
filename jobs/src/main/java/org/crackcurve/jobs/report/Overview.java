package org.crackcurve.jobs.report;

import static org.crackcurve.units.Figures.count;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.crackcurve.browse.Quality;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.exchange.Material;
import org.crackcurve.history.Change;
import org.crackcurve.history.ChangeSummary;
import org.crackcurve.history.Changes;
import org.crackcurve.jobs.export.Rows;
import org.crackcurve.jobs.html.Block;
import org.crackcurve.jobs.html.Decimals;
import org.crackcurve.jobs.html.Link;
import org.jspecify.annotations.Nullable;

/** The first page: the materials, what was left out, and what has changed. */
final class Overview {
  private static final int MOST_CHANGES = 100;

  private Overview() {}

  static void fill(
      Block page, List<Material> materials, @Nullable Published published, RejectList rejects) {
    List<Material> others =
        materials.subList(published == null ? 0 : published.materials().size(), materials.size());
    if (published != null) {
      List<StoredRecord> records = published.records().all();
      page.text(
          count(published.materials().size(), "material"),
          " from ",
          count(records.stream().filter(StoredRecord::accepted).count(), "accepted record"),
          " of " + records.size() + ".");
      fitted(page.section("materials", "Materials"), published);
      if (!published.stressLife().isEmpty()) {
        published.stressLife().summarise(page.section("stress-life", "Stress-life"));
      }
      rejects.fillBrief(page.section("rejects", "Rejects"));
      changes(page.section("changes", "Changes since the last run"), published);
    }
    if (!others.isEmpty()) {
      Rows rows = new Rows("Material", "Source", "R", "Thickness (mm)");
      others.forEach(
          one ->
              rows.add(
                  link(one.name()),
                  one.source(),
                  one.first().range().r().text(),
                  thickness(one.first().range())));
      page.section("others", "Materials without records")
          .text(
              "Their curves are in the ",
              new Link("generator", Paths.GENERATOR),
              ", at any thickness and R.")
          .table(rows);
    }
  }

  static String thickness(DataRange range) {
    return range.thickness() == null ? "unknown" : range.thickness().text();
  }

  private static void fitted(Block section, Published published) {
    section.text(
        "Errors are the root mean square of log10 da/dN, in decades: 0.1 is a factor of 1.26. At an"
            + " unseen R, each stress ratio was left out of the fit in turn.");
    Rows rows =
        new Rows(
            "Material",
            "Records",
            "R",
            "Thickness (mm)",
            "Fit error",
            "Fit error, NASGRO equation",
            "Unseen R",
            "Unseen R, NASGRO equation",
            "Unseen points in 90% band",
            "Cautions");
    for (Material material : published.materials()) {
      MaterialCurve curve = material.first();
      Map<Law, Quality> laws = published.quality().getOrDefault(material.name(), Map.of());
      Optional<Quality> own = Optional.ofNullable(laws.get(curve.law()));
      Optional<Quality> nasgro = Optional.ofNullable(laws.get(Law.NASGRO));
      rows.add(
          link(material.name()),
          published.records().accepted(material.name()).size(),
          curve.range().r().text(),
          thickness(curve.range()),
          own.map(Quality::fitError).map(Decimals::decades).orElse(null),
          nasgro.map(Quality::fitError).map(Decimals::decades).orElse(null),
          own.map(Quality::unseenError).map(Decimals::decades).orElse(null),
          nasgro.map(Quality::unseenError).map(Decimals::decades).orElse(null),
          own.map(Quality::bandCoverage).map(Decimals::percent).orElse(null),
          cautions(curve));
    }
    section.table(rows);
  }

  private static String cautions(MaterialCurve curve) {
    StringJoiner words = new StringJoiner(", ");
    if (curve.synthetic()) {
      words.add("synthetic");
    }
    if (!curve.coefficients().assumed().isEmpty()) {
      words.add(count(curve.coefficients().assumed().size(), "assumed coefficient"));
    }
    if (!curve.notes().isEmpty()) {
      words.add(count(curve.notes().size(), "note"));
    }
    return words.toString();
  }

  private static void changes(Block section, Published published) {
    Published.History history = published.history();
    section.text(history.words(), history.changes().map(ChangeSummary::of).orElse(""));
    Map<Boolean, List<Change>> kinds =
        history.changes().map(Changes::all).orElse(List.of()).stream()
            .collect(
                Collectors.partitioningBy(
                    change -> change.kind() == Change.Kind.COEFFICIENT_MOVED));
    List<Change> main = kinds.getOrDefault(false, List.of());
    List<Change> moved = kinds.getOrDefault(true, List.of());
    if (!main.isEmpty()) {
      list(
          section,
          main,
          new Rows("Change", "Material", "Record", "Shift (decades)", "Detail"),
          (rows, one) ->
              rows.add(
                  one.kind().words(false),
                  one.material(),
                  one.name(),
                  Decimals.decades(one.shift()),
                  one.detail()));
    }
    if (!moved.isEmpty()) {
      list(
          section.folded(count(moved.size(), "coefficient") + " moved"),
          moved,
          new Rows("Material", "Coefficient", "Before", "After", "Detail"),
          (rows, one) ->
              rows.add(one.material(), one.name(), one.before(), one.after(), one.detail()));
    }
  }

  private static void list(
      Block block, List<Change> changes, Rows rows, BiConsumer<Rows, Change> row) {
    changes.stream().limit(MOST_CHANGES).forEach(change -> row.accept(rows, change));
    block.table(rows);
    if (changes.size() > MOST_CHANGES) {
      block.text(
          "These are the first "
              + MOST_CHANGES
              + " of "
              + changes.size()
              + ". The command diff lists them all.");
    }
  }

  private static Link link(String material) {
    return new Link(material, Paths.material(material));
  }
}
