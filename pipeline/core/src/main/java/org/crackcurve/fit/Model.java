package org.crackcurve.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Values;

/**
 * A law that is ready to be fitted.
 *
 * @param start each material's coefficients; those that are no unknowns stay as they are
 * @param pins like beliefs, but observations: they count as data
 * @param beliefs each gives, from every material's values, a distance from what is expected in
 *     standard deviations
 * @param constraints like beliefs, but zero wherever they are met
 * @param borrowed rates that similar materials suggest where the records have none
 */
record Model(
    Map<String, Coefficients> start,
    List<Unknown> unknowns,
    List<ToDoubleFunction<Map<String, Values>>> pins,
    List<ToDoubleFunction<Map<String, Values>>> beliefs,
    List<ToDoubleFunction<Map<String, Values>>> constraints,
    List<BorrowedRates> borrowed) {

  /** A coefficient that the analyst has fixed is no unknown. */
  Model {
    unknowns =
        unknowns.stream()
            .filter(unknown -> first(start, unknown).origin() != Estimate.Origin.MANUAL)
            .toList();
  }

  /** Returns a model with a prior on each unknown, and nothing else. */
  static Model of(Map<String, Coefficients> start, List<Unknown> unknowns) {
    return new Model(start, unknowns, List.of(), List.of(), List.of(), List.of());
  }

  Model from(Map<String, Coefficients> other) {
    return new Model(other, unknowns, pins, beliefs, constraints, borrowed);
  }

  Model borrowing(List<BorrowedRates> rates) {
    return new Model(start, unknowns, pins, beliefs, constraints, rates);
  }

  Model constrainedBy(List<ToDoubleFunction<Map<String, Values>>> other) {
    return new Model(start, unknowns, pins, beliefs, other, borrowed);
  }

  double[] startParameters() {
    return unknowns.stream()
        .mapToDouble(unknown -> unknown.parameter(first(start, unknown).value()))
        .toArray();
  }

  private static Estimate first(Map<String, Coefficients> start, Unknown unknown) {
    return start.entrySet().stream()
        .filter(material -> unknown.appliesTo(material.getKey()))
        .map(material -> material.getValue().estimates().get(unknown.coefficient()))
        .map(Objects::requireNonNull)
        .findFirst()
        .orElseThrow();
  }
}
