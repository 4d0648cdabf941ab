package org.crackcurve.jobs;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.fit.Score;
import org.crackcurve.publish.Run;
import org.crackcurve.read.Source;
import org.crackcurve.spark.Results;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** What {@code run} tells its user at the end. The table of materials is its result. */
final class RunSummary {
  private static final int MOST_NOTES = 10;

  private final Console console;
  private final Results results;
  private final List<Results.RejectGroup> rejects;
  private final Map<String, Long> flags;

  RunSummary(Console console, Results results) {
    this.console = console;
    this.results = results;
    rejects = results.rejectGroups();
    flags = results.flagCounts();
  }

  /** Returns whether anything was left out that the analyst did not ask to be. */
  boolean hasFaults() {
    return rejects.stream().anyMatch(group -> !group.first().intended());
  }

  private boolean hasRejects() {
    return !rejects.isEmpty();
  }

  /** Says what went in and what was left out. */
  void printInput() {
    List<Source> sources = results.sources();
    long files = sources.stream().filter(Source::isData).count();
    long rows = sources.stream().mapToLong(Source::rows).sum();
    long lost = rejects.stream().mapToLong(Results.RejectGroup::rows).sum();
    console.say(
        "Read "
            + count(files, "file")
            + ": "
            + count(sources.stream().mapToLong(Source::records).sum(), "record")
            + ", "
            + count(rows, "row")
            + ". "
            + (hasRejects()
                ? "Used " + count(rows - lost, "row") + " and left out " + lost + ":"
                : "Nothing was left out."));
    for (Results.RejectGroup group : rejects) {
      console.say(
          "  "
              + group.first().text()
              + (group.count() > 1 ? " and " + (group.count() - 1) + " more like it" : ""));
    }
    Inputs.remarks(sources, MOST_NOTES).forEach(console::say);
  }

  /** Lists the materials, their warnings and what to try next. */
  void printOutput(Path store, Run run) {
    separate();
    try (ResultTable table =
        console.table(
            List.of(
                "material",
                "records",
                "points",
                "fit_error_decades",
                "unseen_r_error_decades",
                "assumed",
                "zones"))) {
      for (MaterialResult material : results.materials()) {
        Score score = material.score(Law.SINGULAR_POINT);
        Coefficients coefficients = material.curve().coefficients();
        table.row(
            material.curve().name(),
            material.records(),
            score.fit().points(),
            rounded(score.fit().rms()),
            rounded(score.unseenError()),
            coefficients.assumed().size(),
            Identified.ids(coefficients.zones()));
      }
    }
    separate();
    printWarnings();
    String from = "--from " + shellWord(store.toString());
    MaterialCurve first = results.materials().get(0).curve();
    console.say("Published " + run.folder() + " as " + store.resolve("current") + ". Try:");
    console.say("  crackcurve query " + from + " \"select * from coefficients\"");
    console.say("  crackcurve query " + from + " \"select * from fit_quality\"");
    console.say(
        "  crackcurve curve "
            + from
            + " --material "
            + shellWord(first.name())
            + " --r "
            + Figures.of(first.range().r().clamp(0.1), 15)
            + " --points");
    if (hasRejects()) {
      console.say("  crackcurve query " + from + " \"select * from rejects\"");
    }
  }

  private void printWarnings() {
    // The worst fits come first, so that they are not the ones cut off.
    List<String> notes =
        results.materials().stream()
            .filter(material -> !material.curve().notes().isEmpty())
            .sorted(
                Comparator.comparingDouble(
                    material -> -material.score(Law.SINGULAR_POINT).fit().rms()))
            .map(
                material ->
                    material.curve().name() + ": " + String.join("; ", material.curve().notes()))
            .toList();
    notes.stream().limit(MOST_NOTES).forEach(console::say);
    if (notes.size() > MOST_NOTES) {
      console.say((notes.size() - MOST_NOTES) + " more materials have notes in materials.notes.");
    }
    long synthetic =
        results.materials().stream().filter(material -> material.curve().synthetic()).count();
    if (synthetic > 0) {
      console.say(
          "Synthetic records stand behind "
              + count(synthetic, "material")
              + " (materials.synthetic). Do not size parts with them.");
    }
    if (!flags.isEmpty()) {
      console.say(
          "Flagged in records.flags: "
              + flags.entrySet().stream()
                  .map(flag -> flag.getValue() + " " + flag.getKey())
                  .collect(Collectors.joining(", ")));
    }
  }

  private void separate() {
    if (console.outIsTerminal()) {
      console.say("");
    }
  }

  private static @Nullable Double rounded(@Nullable Double decades) {
    return decades == null ? null : Math.rint(decades * 1000) / 1000;
  }

  private static String count(long n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }

  /** Quotes a user's text so that a suggested command is safe to paste. */
  private static String shellWord(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
