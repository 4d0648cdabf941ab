package org.crackcurve.fit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crackcurve.curve.Interval;
import org.crackcurve.numerics.Medians;
import org.crackcurve.regress.Evidence;

/**
 * Down-weights whole records that lie far from the curve which the others agree on, as one with a
 * wrong R or a slip of units does.
 */
final class Trust {
  /** It takes this many records of a material to tell which of them is wrong. */
  private static final int QUORUM = 4;

  /** A record is doubted beyond the largest of: decades, deviations of records, and of points. */
  private static final double LEAST_OFFSET = 0.12;

  private static final double RECORD_DEVIATIONS = 4;
  private static final double POINT_DEVIATIONS = 2.5;

  /**
   * At the lowest and the highest R, a law that does not fit looks like a wrong record. A record
   * that is alone there must be off by this many decades.
   */
  private static final double LEAST_OFFSET_ALONE = 0.4;

  /** A record is set aside at this multiple of the offset at which doubt begins. */
  private static final double SET_ASIDE = 2;

  private Trust() {}

  /** Returns a factor below 1 for the weight of each doubtful record, by fingerprint. */
  static Map<String, Double> of(List<Evidence> records, Misfit misfit) {
    Map<String, Double> factors = new TreeMap<>();
    for (List<Evidence> material :
        records.stream().collect(Collectors.groupingBy(Evidence::material)).values()) {
      if (material.size() >= QUORUM) {
        judge(material, misfit, factors);
      }
    }
    return factors;
  }

  /** Returns whether a record has enough peers to be doubted, and no weight from the analyst. */
  static boolean canJudge(Evidence record, List<Evidence> family) {
    return record.manual().weight() == null
        && family.stream().filter(one -> one.material().equals(record.material())).count()
            >= QUORUM;
  }

  private static void judge(List<Evidence> material, Misfit misfit, Map<String, Double> factors) {
    double[] offsets = material.stream().mapToDouble(misfit::offset).toArray();
    double scatter =
        Medians.of(material.stream().mapToDouble(record -> record.bins().scatter()).toArray());
    double usual =
        Math.max(
            Math.max(LEAST_OFFSET, POINT_DEVIATIONS * scatter),
            RECORD_DEVIATIONS * Medians.deviation(offsets));
    double[] ratios = material.stream().mapToDouble(Evidence::r).sorted().toArray();
    Interval shared = new Interval(ratios[1], ratios[ratios.length - 2]);
    for (int i = 0; i < offsets.length; i++) {
      Evidence record = material.get(i);
      double limit = shared.contains(record.r()) ? usual : Math.max(usual, LEAST_OFFSET_ALONE);
      double excess = Math.abs(offsets[i]) / limit;
      if (excess > 1 && record.manual().weight() == null) {
        factors.put(record.fingerprint(), excess >= SET_ASIDE ? 0 : Math.pow(excess, -4));
      }
    }
  }
}
