package org.crackcurve.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crackcurve.curve.Law;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.TestRecord;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.Family;
import org.crackcurve.regress.FamilyFit;

/** Everything that is fitted to one family: each law, on all records and on each fold. */
public final class FamilyCurves implements Serializable {
  private static final long serialVersionUID = 1;

  private final Laws laws;
  private final Fold[] folds;

  private FamilyCurves(Laws laws, List<Fold> folds) {
    this.laws = laws;
    this.folds = folds.toArray(Fold[]::new);
  }

  /**
   * Fits a family.
   *
   * @param alone its records, each located without the others
   * @param regression of the same records, once the family has helped to place their points
   */
  public static FamilyCurves fit(
      Collection<Evidence> alone, FamilyFit regression, Background background) {
    Family family = new Family(alone);
    Laws laws = Laws.fit(family, regression, background, Reduction.FINE);
    return new FamilyCurves(
        laws, laws.curves().isEmpty() ? List.of() : Fold.all(family, background));
  }

  public Laws laws() {
    return laws;
  }

  /** Scores every law on a record. The result is empty if its material has no curve. */
  Map<Law, Score> scores(TestRecord record) {
    Conditions c = record.conditions();
    Optional<Fold> fold =
        Arrays.stream(folds)
            .filter(one -> one.leavesOut(c.r()) && one.materials().contains(c.material()))
            .findFirst();
    double[] x = record.points().logKmax();
    double[] y = record.points().logRate();
    Map<Law, Score> scores = new EnumMap<>(Law.class);
    laws.of(c.material())
        .forEach(
            (law, curve) -> {
              Score score = Score.of(x, y, curve.at(c.thickness(), c.r()));
              scores.put(
                  law,
                  fold.map(one -> score.withUnseen(x, y, c, one.laws().of(c.material()).get(law)))
                      .orElse(score));
            });
    return scores;
  }
}
