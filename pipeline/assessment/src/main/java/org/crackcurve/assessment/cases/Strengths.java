package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crackcurve.assessment.notch.Resistance;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.crackcurve.stresslife.Measure;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A row's plain limit and threshold, brought to one measure.
 *
 * @param measure null if the row leaves it unsaid, so that both are taken as they are
 * @param peak the greatest stress of a cycle over that measure of it, or 1 if that is not known
 * @param uncorrected the plain limit before any machining correction
 */
public record Strengths(
    Resistance resistance,
    @Nullable Measure measure,
    double peak,
    double uncorrected,
    List<String> notes) {
  /**
   * The plain amplitude at R = −1 of a machined root, as a share of the notched tensile strength.
   */
  private static final double OF_STRENGTH = 0.48;

  /**
   * MPa of tensile strength for a unit of Vickers hardness, as Balbin 2020 converts it for 304L.
   */
  private static final double PER_HARDNESS = 3.22;

  /**
   * What a store knows of its materials. Both are amplitudes, and add their cautions to the notes.
   */
  public interface Stored {
    double threshold(String material, double r, List<String> notes) throws BadInput, IOException;

    /** Takes the name of a record to choose, or an empty string. */
    double plainLimit(String material, double r, String record, List<String> notes)
        throws BadInput, IOException;
  }

  static Strengths of(CaseRow row, Stored stored) throws BadInput, IOException {
    List<String> notes = new ArrayList<>();
    Optional<Field> machined = row.oneOf(Field.NOTCHED_STRENGTH, Field.HARDNESS_HV);
    boolean ownLimit = row.has(Field.PLAIN_LIMIT) || !row.has(Field.MATERIAL);
    boolean ownThreshold = row.has(Field.THRESHOLD) || !row.has(Field.MATERIAL);
    Measure measure =
        row.has(Field.MEASURE)
            ? row.choice(Field.MEASURE, Measure.class)
            : ownLimit || ownThreshold ? null : Measure.AMPLITUDE;
    if (measure == null
        && (!ownLimit
            || !ownThreshold
            || machined.isPresent()
            || row.has(Field.THRESHOLD_MEASURE))) {
      throw CrackColumns.fault(
          "values from two sources meet here, so their measure is never guessed. Give measure:"
              + " amplitude, range or maximum");
    }
    if (row.has(Field.R) && !(row.number(Field.R) < 1)) {
      throw CrackColumns.fault("r is not under 1. Give minimum over maximum load");
    }
    double scale = perAmplitude(row, measure);
    double limit =
        ownLimit
            ? row.positive(Field.PLAIN_LIMIT)
            : scale
                * stored.plainLimit(
                    row.text(Field.MATERIAL),
                    row.number(Field.R),
                    row.written(Field.RECORD),
                    notes);
    double threshold =
        scale
            * (ownThreshold
                ? row.positive(Field.THRESHOLD)
                    / perAmplitude(
                        row,
                        row.has(Field.THRESHOLD_MEASURE)
                            ? row.choice(Field.THRESHOLD_MEASURE, Measure.class)
                            : measure)
                : stored.threshold(row.text(Field.MATERIAL), row.number(Field.R), notes));
    double length = Resistance.criticalDistance(threshold, limit);
    return new Strengths(
        new Resistance(
            machined.isPresent() ? scale * corrected(row, machined.get(), notes) : limit,
            length,
            row.positive(Field.GRAIN, Resistance.usualGrain(length))),
        measure,
        measure != null && row.has(Field.R) ? perAmplitude(row, Measure.MAXIMUM) / scale : 1,
        limit,
        notes);
  }

  private static double corrected(CaseRow row, Field given, List<String> notes) throws BadInput {
    if (row.number(Field.R) != -1) {
      throw CrackColumns.fault(
          "the machining correction holds only at R = -1. Leave " + given.id() + " out");
    }
    double amplitude =
        OF_STRENGTH * row.positive(given) * (given == Field.HARDNESS_HV ? PER_HARDNESS : 1);
    notes.add(
        "corrected for machining, with a plain amplitude of "
            + Figures.of(amplitude)
            + " MPa. That rule was found on one steel, 304L");
    return amplitude;
  }

  private static double perAmplitude(CaseRow row, @Nullable Measure measure) throws BadInput {
    return measure == null
        ? 1
        : measure.perAmplitude(measure == Measure.MAXIMUM ? row.number(Field.R) : 0);
  }
}
