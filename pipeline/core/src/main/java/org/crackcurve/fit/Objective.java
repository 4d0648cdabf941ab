package org.crackcurve.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.Values;
import org.crackcurve.numerics.BoundedLeastSquares;
import org.crackcurve.numerics.Cauchy;

/**
 * What a fit minimises: the Cauchy loss of a model on cells, plus its priors, in units of
 * chi-squared.
 *
 * <p>The points of a record stray from any curve together, so many points do not make one record
 * certain. A point's variance is therefore its own noise plus the straying times the number of
 * points that share it. Where records agree the priors count for nothing; where they do not, the
 * priors decide what the data cannot.
 */
final class Objective {
  /** Residuals beyond this many standard deviations count less and less. */
  private static final double CAUCHY_WIDTH = 4;

  private static final double LEAST_WIDTH = 0.1;

  /** A cell beyond a threshold or fracture limit counts as missed by this many decades. */
  private static final double WORST = 2;

  /** At 0 every point has the same weight, and at 1 every stretch of every record. */
  private static final double EVENNESS = 0.5;

  private final Model model;
  private final List<Group> groups;
  private final Map<String, Values> start = new TreeMap<>();
  private final double straying;
  private final double[] rootWeight;
  private final double[] width;

  /** Prepares a fit to records that stray by a variance of {@code straying}, in decades squared. */
  Objective(Model model, List<Group> groups, double straying) {
    this.model = model;
    this.groups = groups;
    this.straying = straying;
    model.start().forEach((material, coefficients) -> start.put(material, coefficients.values()));
    int cells = groups.stream().mapToInt(group -> group.cells().size()).sum();
    rootWeight = new double[cells];
    width = new double[cells];
    double usualDensity =
        groups.stream().mapToDouble(group -> group.records() * group.density()).sum()
            / groups.stream().mapToDouble(Group::records).sum();
    int i = 0;
    for (Group group : groups) {
      double density = usualDensity * Math.pow(group.density() / usualDensity, EVENNESS);
      for (Group.Cell cell : group.cells()) {
        rootWeight[i] = Math.sqrt(cell.mass() / (group.noise() + straying * density));
        width[i++] =
            Math.max(
                LEAST_WIDTH,
                CAUCHY_WIDTH * Math.sqrt(straying + group.noise() / Math.max(1, cell.mass())));
      }
    }
  }

  double straying() {
    return straying;
  }

  Model model() {
    return model;
  }

  List<Group> groups() {
    return groups;
  }

  /** Returns how many of the residuals are of cells and pins. They come first. */
  int observations() {
    return width.length + model.pins().size();
  }

  Solution minimise() {
    return minimise(BoundedLeastSquares.MAX_EVALUATIONS);
  }

  Solution minimise(int evaluations) {
    double[] best =
        BoundedLeastSquares.minimise(
            this::residuals,
            model.startParameters(),
            model.unknowns().stream().map(Unknown::bounds).toList(),
            evaluations);
    return new Solution(this, best, cost(best));
  }

  double cost(double[] parameters) {
    return Arrays.stream(residuals(parameters)).map(e -> e * e).sum();
  }

  /**
   * Returns residuals whose squares add up to the loss: cells, pins, priors and beliefs in turn.
   */
  double[] residuals(double[] parameters) {
    return residuals(parameters, 0, 0);
  }

  /** Returns the residuals as they would be if every cell were moved by so many decades. */
  double[] residuals(double[] parameters, double inK, double inRate) {
    Map<String, Values> values = values(parameters);
    double[] residuals = new double[observations() + parameters.length + model.beliefs().size()];
    int i = 0;
    for (Group group : groups) {
      Curve curve = group.on(Objects.requireNonNull(values.get(group.material())));
      for (Group.Cell cell : group.cells()) {
        double error = cell.y() + inRate - curve.logRate(cell.x() + inK);
        double counted = Math.abs(error) < WORST ? error : Math.copySign(WORST, error);
        residuals[i] = rootWeight[i] * Cauchy.shrink(counted, width[i]);
        i++;
      }
    }
    for (ToDoubleFunction<Map<String, Values>> pin : model.pins()) {
      residuals[i++] = pin.applyAsDouble(values);
    }
    for (int j = 0; j < parameters.length; j++) {
      Unknown unknown = model.unknowns().get(j);
      residuals[i++] = (parameters[j] - unknown.mean()) / unknown.spread();
    }
    for (ToDoubleFunction<Map<String, Values>> belief : model.beliefs()) {
      residuals[i++] = belief.applyAsDouble(values);
    }
    return residuals;
  }

  private Map<String, Values> values(double[] parameters) {
    Map<String, Values> values = new TreeMap<>(start);
    for (int j = 0; j < parameters.length; j++) {
      Unknown unknown = model.unknowns().get(j);
      double value = unknown.value(parameters[j]);
      values.replaceAll(
          (material, own) ->
              unknown.appliesTo(material) ? own.with(unknown.coefficient(), value) : own);
    }
    return values;
  }
}
