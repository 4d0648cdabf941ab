package org.crackcurve.cache;

import java.io.Serializable;
import java.util.List;
import org.crackcurve.batch.FamilyResult;
import org.crackcurve.batch.FileSummary;
import org.crackcurve.publish.Part;
import org.crackcurve.storage.Location;

/**
 * What a run knows of its files and families. The records as they were read lie among each family's
 * parts.
 */
public record Catalog(List<FileSummary> files, List<Catalog.Entry> families)
    implements Serializable {
  public static final Catalog EMPTY = new Catalog(List.of(), List.of());

  /** A family, by the key of its plan. */
  public record Entry(String key, FamilyResult result, List<Part> parts) implements Serializable {
    public Entry renumbered(int family) {
      return new Entry(key, result, parts.stream().map(part -> part.renumbered(family)).toList());
    }
  }

  public static CacheFile in(Location run) {
    return new CacheFile(run, "catalog");
  }

  /** Holds the run's {@code Report}, which is all that a night with no change reads. */
  public static CacheFile reportIn(Location run) {
    return new CacheFile(run, "report");
  }

  /** Holds a list of the stress-life results of each file that has any, if one has. */
  public static CacheFile stressLifeIn(Location run) {
    return new CacheFile(run, "stresslife");
  }

  /** Holds a list of the rejects of each file that has any. */
  public static CacheFile rejectsIn(Location run) {
    return new CacheFile(run, "rejects");
  }
}
