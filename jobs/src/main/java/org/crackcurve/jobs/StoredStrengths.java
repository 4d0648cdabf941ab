package org.crackcurve.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crackcurve.assessment.cases.Strengths;
import org.crackcurve.browse.StoredSn;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.jobs.export.Cautions;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Spelling;
import org.crackcurve.store.Run;
import org.crackcurve.stresslife.Measure;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** The thresholds and plain fatigue limits of a store's materials, as amplitudes. */
final class StoredStrengths implements Strengths.Stored {
  /** Stress ratios this close are the same. */
  private static final double SAME_R = 0.005;

  private final Library library;
  private @Nullable List<StoredSn> records;

  StoredStrengths(Library library) {
    this.library = library;
  }

  @Override
  public double threshold(String name, double r, List<String> notes) throws BadInput, IOException {
    MaterialCurve material = library.forRow(name);
    double kmax =
        Math.pow(
            10,
            material
                .at(null, r)
                .logKmax(SingularPoint.Kind.THRESHOLD)
                .orElseThrow(
                    () ->
                        missing(
                            "the crack growth records of "
                                + material.name()
                                + " show no threshold. Give threshold_mpa_sqrt_m")));
    double amplitude = kmax / Measure.MAXIMUM.perAmplitude(r);
    List<String> outside = material.extrapolation(material.range().knownThickness(null), r, kmax);
    notes.add(
        "the threshold of "
            + material.name()
            + " is a full range of "
            + Figures.of(2 * amplitude)
            + " MPa*sqrt(m), at 1e-10 m/cycle"
            + (outside.isEmpty() ? "" : ", extrapolated: " + String.join(" and ", outside)));
    notes.addAll(Cautions.of(material, false));
    return amplitude;
  }

  @Override
  public double plainLimit(String name, double r, String record, List<String> notes)
      throws BadInput, IOException {
    if (records == null) {
      Optional<Run> run = library.current();
      records =
          run.isEmpty()
              ? List.of()
              : StoredSn.of(run.get()).stream()
                  .filter(one -> one.limit() != null && one.notch().isPlain())
                  .toList();
    }
    String key = Spelling.key(name);
    List<StoredSn> found =
        records.stream()
            .filter(
                one ->
                    Math.abs(one.r() - r) < SAME_R
                        && Spelling.key(one.material()).equals(key)
                        && (record.isEmpty() || one.name().equals(record)))
            .toList();
    if (found.size() != 1) {
      throw missing(
          found.isEmpty()
              ? "no stored record of "
                  + name
                  + " at R = "
                  + Figures.of(r)
                  + " is an unnotched staircase"
                  + (record.isEmpty() ? "" : " of that name")
                  + ". Give plain_limit_mpa"
              : found.size()
                  + " records of "
                  + name
                  + " give a plain limit. Choose one with record: "
                  + found.stream().limit(10).map(StoredSn::name).collect(Collectors.joining(", ")));
    }
    StoredSn one = found.get(0);
    double amplitude = Objects.requireNonNull(one.limit());
    notes.add(
        "the plain limit is an amplitude of "
            + Figures.of(amplitude)
            + " MPa, from the "
            + (one.synthetic() ? "synthetic " : "")
            + "staircase of "
            + one.name()
            + (one.conditions().isEmpty() ? "" : " (" + one.conditions() + ")")
            + ", for "
            + Figures.of(Objects.requireNonNull(one.runout()))
            + " cycles");
    return amplitude;
  }

  private static BadInput missing(String message) {
    return new BadInput(Fault.Code.NO_CURVE, message);
  }
}
