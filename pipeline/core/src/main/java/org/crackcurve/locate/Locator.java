package org.crackcurve.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crackcurve.curve.Line;
import org.crackcurve.homogenise.Bins;
import org.crackcurve.numerics.Moments;

/**
 * The first pass: finds the zones of a record from its own points alone. Every plausible shape is
 * fitted, and the Bayesian information criterion picks one.
 */
public final class Locator {
  /** A record needs this many bins, over this many decades of K, for a slope of its own. */
  private static final int FEWEST_BINS = 3;

  private static final double LEAST_SPAN = 0.05;

  /** The price of a parameter never falls below this, however few the bins. */
  private static final double LEAST_PENALTY = 3;

  private static final double NEAR_FLOOR = 0.03;

  private static final List<Shape> FEET =
      List.of(
          Shape.LINE,
          foot(true, Shape.Knee.NONE),
          foot(false, Shape.Knee.UPPER),
          foot(false, Shape.Knee.LOWER),
          foot(true, Shape.Knee.LOWER),
          foot(false, Shape.Knee.BOTH),
          foot(true, Shape.Knee.BOTH));

  private record Candidate(RecordModel model, double variance, boolean allowed) {}

  private final Bins bins;
  private final Fitter fitter;
  private final List<Candidate> candidates = new ArrayList<>();

  private Locator(Bins bins) {
    this.bins = bins;
    this.fitter = new Fitter(bins);
  }

  /** Returns the best model of a record, or nothing if it is too short to have a slope. */
  public static Optional<RecordModel> locate(Bins bins) {
    return bins.size() < FEWEST_BINS || bins.span().width() < LEAST_SPAN
        ? Optional.empty()
        : Optional.of(new Locator(bins).search(true));
  }

  /**
   * Returns the best model with no transition, for a record that is long enough to have a slope.
   */
  static RecordModel withoutTransition(Bins bins) {
    return new Locator(bins).search(false);
  }

  private RecordModel search(boolean transition) {
    Moments all = bins.moments();
    consider(RecordModel.of(Line.through(all.meanX(), all.meanY(), all.slope())));
    double[] weights = fitter.searchWeights();
    BreakSearch breaks = new BreakSearch(bins, weights);
    UpperSearch upper = new UpperSearch(fitter, weights);
    for (Shape foot : FEET) {
      breaks
          .start(foot)
          .ifPresent(
              start -> {
                if (!foot.equals(Shape.LINE)) {
                  consider(start);
                }
                if (foot.hasParisLine()) {
                  upper.withKcEffect(start, Double.NEGATIVE_INFINITY).ifPresent(this::consider);
                }
              });
    }
    if (!transition) {
      return choose();
    }
    // A missing transition can hide a Kc effect or distort a knee, so the closest fit is tried too.
    RecordModel closest = closest(allowed()).model();
    Set<RecordModel> bases = new LinkedHashSet<>(List.of(choose(), closest));
    withLateOnset(closest, upper).ifPresent(bases::add);
    for (RecordModel base : bases) {
      if (base.shape().hasParisLine()) {
        double smooth = upper.varianceWithSmoothBends(base) * (1 + LEAST_PENALTY / bins.size());
        upper.withTransition(base).forEach(start -> consider(start, smooth));
      }
      if (base.shape().knee() == Shape.Knee.BOTH) {
        consider(UpperSearch.asThinSheet(base));
      }
    }
    return choose();
  }

  /**
   * With the transition left out, an early and gentle Kc effect can stand in for it and for Paris
   * 2. Holding the onset in the upper half gives the search for the transition a fair start.
   */
  private Optional<RecordModel> withLateOnset(RecordModel model, UpperSearch upper) {
    double half = (bins.span().clamp(model.parisStart()) + bins.span().max()) / 2;
    return model
        .kcEffect()
        .filter(effect -> effect.logOnset() < half)
        .flatMap(effect -> upper.withKcEffect(model, half))
        .map(start -> fitter.fit(start, Set.of(Parameter.ONSET), List.of()));
  }

  private void consider(RecordModel start) {
    consider(start, Double.POSITIVE_INFINITY);
  }

  /** Fits a model, which is allowed only if it also beats the variance of a rival. */
  private void consider(RecordModel start, double rival) {
    if (start.shape().equals(Shape.LINE) || start.shape().parameters().size() + 2 < bins.size()) {
      RecordModel model = fitter.fit(start);
      double variance = fitter.variance(model);
      candidates.add(
          new Candidate(model, variance, variance < rival && ZoneRules.allow(bins, model)));
    }
  }

  private RecordModel choose() {
    double independent = fitter.independentBins(closest(candidates).model());
    return Collections.min(allowed(), Comparator.comparingDouble(c -> criterion(c, independent)))
        .model();
  }

  private List<Candidate> allowed() {
    return candidates.stream().filter(Candidate::allowed).toList();
  }

  /** BIC, with the small-sample factor of the corrected Akaike criterion on its penalty. */
  private double criterion(Candidate candidate, double independent) {
    int n = bins.size();
    long k =
        candidate.model().shape().parameters().stream()
            .filter(p -> !Fitter.DRAWN.contains(p))
            .count();
    // A Paris slope that only the fitter's floor holds up marks a Kc effect that has crept back.
    if (candidate.model().shape().kcEffect()
        && candidate.model().get(Parameter.PARIS_SLOPE) < Fitter.LEAST_USUAL_SLOPE + NEAR_FLOOR) {
      k += 2;
    }
    return independent * Math.log(candidate.variance())
        + k * Math.max(LEAST_PENALTY, Math.log(independent)) * n / Math.max(1, n - k - 1);
  }

  private static Candidate closest(List<Candidate> among) {
    return Collections.min(among, Comparator.comparingDouble(Candidate::variance));
  }

  private static Shape foot(boolean threshold, Shape.Knee knee) {
    return new Shape(threshold, knee, Shape.Transition.NONE, false);
  }
}
