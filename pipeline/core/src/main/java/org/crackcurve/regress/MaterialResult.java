package org.crackcurve.regress;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.units.Figures;

/** A material at the end of the pipeline: its curve, its error and what a reader should know. */
public record MaterialResult(MaterialCurve curve, String family, int records, FitError error)
    implements Serializable {
  /** Sums the errors of a material's records, in an order that does not depend on the one given. */
  public static MaterialResult of(
      MaterialCurve curve, String family, List<FitError> errors, List<String> notes) {
    FitError error =
        errors.stream()
            .sorted(Comparator.comparingDouble(FitError::sumOfSquares))
            .reduce(FitError.NONE, FitError::plus);
    List<String> all = new ArrayList<>(notes);
    long missed = errors.stream().filter(FitError::poor).count();
    if (error.poor()) {
      all.add(
          "poor fit: the curve misses its points by a factor of "
              + Figures.of(Math.pow(10, error.rms()), 2)
              + ". Check that its records belong together");
    } else if (missed > 0) {
      all.add(
          "the curve misses "
              + missed
              + " of its "
              + errors.size()
              + " records by more than a factor of 2 (poor_fit in records.flags)");
    }
    return new MaterialResult(curve.noting(all), family, errors.size(), error);
  }
}
