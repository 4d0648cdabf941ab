package org.crackcurve.jobs.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crackcurve.browse.Quality;
import org.crackcurve.browse.StoredRecords;
import org.crackcurve.browse.StoredReject;
import org.crackcurve.curve.Law;
import org.crackcurve.exchange.Material;
import org.crackcurve.history.Changes;
import org.crackcurve.store.Run;
import org.crackcurve.store.Store;

/**
 * What the pages show of one run.
 *
 * @param history its differences from the run before it
 */
public record Published(
    Run run,
    List<Material> materials,
    Map<String, Map<Law, Quality>> quality,
    StoredRecords records,
    List<StoredReject> rejects,
    StressLifePages stressLife,
    History history) {
  /** Words which run the changes are counted from, or why there are none to show. */
  public record History(String words, Optional<Changes> changes) {}

  /** Reads a store's current run. */
  public static Published of(Store store) throws IOException {
    Run run = store.current();
    List<Material> materials =
        Material.of(run.allLaws(), run.description()).stream()
            .sorted(Comparator.comparing(Material::name))
            .toList();
    return new Published(
        run,
        materials,
        Quality.of(run),
        new StoredRecords(run),
        StoredReject.of(run),
        new StressLifePages(run),
        history(store, run));
  }

  /** An older run that is damaged does not keep this one from being shown. */
  private static History history(Store store, Run run) {
    try {
      Optional<Run> before = store.before(run);
      return before.isEmpty()
          ? new History("The store has no earlier run to compare this one with.", Optional.empty())
          : new History(
              "Since run " + before.get().id() + ": ",
              Optional.of(Changes.between(before.get(), run, Law.SINGULAR_POINT)));
    } catch (IOException e) {
      return new History(
          "The run before cannot be compared: " + e.getMessage() + ".", Optional.empty());
    }
  }
}
