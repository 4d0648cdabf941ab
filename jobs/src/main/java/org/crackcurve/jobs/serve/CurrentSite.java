package org.crackcurve.jobs.serve;

import java.io.IOException;
import java.util.List;
import org.crackcurve.exchange.Material;
import org.crackcurve.jobs.report.Published;
import org.crackcurve.jobs.report.Site;
import org.crackcurve.store.Store;
import org.jspecify.annotations.Nullable;

/** The site of whichever run a store has published last. */
public final class CurrentSite {
  private final @Nullable Store store;
  private final List<Material> others;
  private Site site;

  /** Reads the store, if there is one, at once, so that a wrong one fails at the start. */
  public CurrentSite(@Nullable Store store, List<Material> others) throws IOException {
    this.store = store;
    this.others = others;
    site = new Site(store == null ? null : Published.of(store), others, true);
  }

  /** Returns the id of the published run, or an empty string. */
  String run() throws IOException {
    return store == null ? "" : store.currentId();
  }

  /** Throws rather than give the pages of a run that is no longer the published one. */
  synchronized Site get() throws IOException {
    if (store != null && !run().equals(site.frame().run())) {
      site = new Site(Published.of(store), others, true);
    }
    return site;
  }
}
