package org.crackcurve.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.crackcurve.publish.Part;
import org.crackcurve.publish.Table;
import org.crackcurve.storage.Location;
import org.crackcurve.storage.Unfinished;

/** The one writer of a store. It may be killed at any moment, and the next one tidies up. */
public final class StoreWriter implements Closeable {
  private final Store store;
  private final Location runs;
  private final WriterLock lock;

  private StoreWriter(Store store, WriterLock lock) {
    this.store = store;
    this.lock = lock;
    runs = store.root().resolve(Store.RUNS);
  }

  /** Takes the lock, unless writing here could harm anything that is there. */
  public static StoreWriter open(Store store) throws IOException {
    store.pointer().requireMovable();
    store.published();
    store.root().makeFolder();
    StoreWriter writer = new StoreWriter(store, WriterLock.take(store.root()));
    try {
      writer.tidy();
      return writer;
    } catch (IOException | RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  public Store store() {
    return store;
  }

  public Draft draft() throws IOException {
    return new Draft(
        runs.resolve(RunId.after(List.copyOf(store.runs().keySet()), Instant.now())), lock);
  }

  /** Makes a run of this store the current one. */
  public void publish(Run run) throws IOException {
    for (Table table : run.tables()) {
      run.files(table);
    }
    lock.requireHeld();
    store.pointer().requireMovable();
    // The history gains the run that is leaving. That is true of it whether or not the next step is
    // reached.
    String leaving = store.currentId();
    if (!leaving.isEmpty()) {
      List<String> history = new ArrayList<>(store.history());
      history.retainAll(store.runs().keySet());
      history.add(leaving);
      store.root().resolve(Store.HISTORY).writeText(String.join("\n", history) + "\n");
    }
    store.pointer().moveTo(run);
  }

  /**
   * What retention did.
   *
   * @param spared why each run that was due is still there
   */
  public record Retention(List<String> removed, List<String> spared) {}

  /**
   * Deletes all runs but the current one, the {@code count} - 1 that were published last before it,
   * and the newest.
   */
  public Retention keep(int count) throws IOException {
    SortedMap<String, Store.Status> all = store.runs();
    List<String> due = new ArrayList<>(all.keySet());
    due.removeIf(
        id -> all.get(id) == Store.Status.CURRENT || id.equals(all.lastKey()) || !RunId.isOne(id));
    due.removeAll(
        store.lastPublishedFirst(all).stream().filter(RunId::isOne).limit(count - 1L).toList());
    Retention done = new Retention(new ArrayList<>(), new ArrayList<>());
    for (String id : due) {
      Optional<String> reason = reasonToSpare(id);
      if (reason.isPresent()) {
        done.spared().add("Run " + id + " is kept: " + reason.get() + ".");
      } else {
        lock.requireHeld();
        deleteRun(runs.resolve(id));
        done.removed().add(id);
      }
    }
    return done;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** Its first step takes the run out of sight, so that none is ever seen in part. */
  static void deleteRun(Location folder) throws IOException {
    Location doomed = folder;
    if (!folder.renamesAtomically()) {
      folder.resolve(Manifest.FILE_NAME).delete();
    } else if (!Unfinished.isName(folder.name())) {
      doomed = Unfinished.beside(folder);
      folder.moveTo(doomed);
    }
    doomed.delete();
  }

  private Optional<String> reasonToSpare(String id) {
    try {
      Run run = store.open(id);
      return run.manifest().runId().equals(id)
          ? run.foreignFile().map(file -> "crackcurve did not write " + file)
          : Optional.of("it is a copy of " + run.manifest().runId());
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private void tidy() throws IOException {
    Unfinished.sweep(store.root());
    Unfinished.sweep(runs);
    if (!runs.renamesAtomically()) {
      for (Location.Entry entry : runs.listIfAny()) {
        if (RunId.isOne(entry.name())
            && !entry.location().resolve(Manifest.FILE_NAME).exists()
            && Run.contents(entry.location()).keySet().stream().allMatch(Part::isPath)) {
          entry.location().delete();
        }
      }
    }
    store.pointer().repair();
  }
}
