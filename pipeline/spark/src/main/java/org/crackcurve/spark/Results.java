package org.crackcurve.spark;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.fit.RecordResult;
import org.crackcurve.model.Flag;
import org.crackcurve.model.Reject;
import org.crackcurve.read.Source;
import scala.Tuple2;

/** What the stages made of the input, ready to be summed up and published. */
public record Results(
    List<Source> sources,
    JavaRDD<RecordResult> records,
    JavaRDD<Reject> rejects,
    List<MaterialResult> materials) {
  /** The rejects with one code: how many there are, the rows that they cost, and the first. */
  public record RejectGroup(long count, long rows, Reject first) implements Serializable {
    RejectGroup plus(RejectGroup other) {
      return new RejectGroup(
          count + other.count,
          rows + other.rows,
          Reject.BY_PLACE.compare(first, other.first) <= 0 ? first : other.first);
    }
  }

  /** Sums up the rejects by code. There may be one for every row, so they are not collected. */
  public List<RejectGroup> rejectGroups() {
    return rejects
        .mapToPair(
            reject ->
                new Tuple2<>(reject.fault().code().id(), new RejectGroup(1, reject.rows(), reject)))
        .reduceByKey(RejectGroup::plus, 1)
        .values()
        .collect()
        .stream()
        .sorted(Comparator.comparing(RejectGroup::first, Reject.BY_PLACE))
        .toList();
  }

  /** Counts the accepted records that carry each flag. */
  public Map<String, Long> flagCounts() {
    return new TreeMap<>(
        records
            .filter(result -> result.record().accepted())
            .flatMap(result -> result.record().flags().stream().map(Flag::id).iterator())
            .countByValue());
  }
}
