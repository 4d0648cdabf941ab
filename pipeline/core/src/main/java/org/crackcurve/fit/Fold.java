package org.crackcurve.fit;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crackcurve.curve.Interval;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.Family;
import org.crackcurve.regress.FamilyFit;

/**
 * The laws of a family, fitted with some stress ratios left out. Nothing of the records left out
 * reaches them: not the zones, the starting point, the weights or the band.
 *
 * @param r the stress ratios that were left out
 * @param materials those that had records at other ratios
 */
record Fold(Interval r, Set<String> materials, Laws laws) implements Serializable {
  /** A family with more stress ratios than this leaves neighbours out together. */
  private static final int MOST_FOLDS = 10;

  /**
   * The regression only starts a fold's fit, so it sees at most this many records of a material.
   * With more, the cells are coarser too.
   */
  private static final int MOST_REGRESSED = 40;

  /** Returns the folds of a family whose records were each located alone. */
  static List<Fold> all(Family family, Background background) {
    return ratios(family).stream().map(out -> without(family, out, background)).toList();
  }

  /** Returns the stress ratios that each fold leaves out. */
  static List<Interval> ratios(Family family) {
    double[] all = family.records().stream().mapToDouble(Evidence::r).distinct().sorted().toArray();
    int folds = all.length < 2 ? 0 : Math.min(MOST_FOLDS, all.length);
    return IntStream.range(0, folds)
        .mapToObj(
            k -> new Interval(all[k * all.length / folds], all[(k + 1) * all.length / folds - 1]))
        .toList();
  }

  boolean leavesOut(double ratio) {
    return r.distance(ratio) == 0;
  }

  private static Fold without(Family family, Interval out, Background background) {
    Family rest =
        new Family(family.records().stream().filter(one -> out.distance(one.r()) > 0).toList());
    List<Evidence> sample =
        rest.records().stream().collect(Collectors.groupingBy(Evidence::material)).values().stream()
            .flatMap(own -> Spread.evenly(own, MOST_REGRESSED).stream())
            .toList();
    Laws laws =
        Laws.fit(
            rest,
            FamilyFit.guide(sample),
            background,
            sample.size() < rest.records().size() ? Reduction.COARSE : Reduction.FOLD);
    // A fold is only scored, and its correlations would be most of its size.
    laws.curves().values().forEach(own -> own.replaceAll((law, curve) -> curve.uncorrelated()));
    return new Fold(out, Set.copyOf(rest.materials()), new Laws(laws.curves(), Map.of()));
  }
}
