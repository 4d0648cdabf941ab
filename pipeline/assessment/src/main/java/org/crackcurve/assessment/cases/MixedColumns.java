package org.crackcurve.assessment.cases;

import java.util.List;
import java.util.stream.Stream;
import org.crackcurve.assessment.intensity.MixedMode;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.jspecify.annotations.Nullable;

/** Reads rows that ask how a crack under two modes goes on. */
public final class MixedColumns implements Assessment {
  public static final List<Input> INPUTS =
      List.of(
          new Input(Field.CASE, "A name for the case."),
          new Input(Field.K1, "K I, or its range."),
          new Input(Field.K2, "K II, or its range, with the sign of the shear."),
          new Input(
              Field.POISSON, "Poisson's ratio, for the angle of least strain energy density."));

  /** What mode II counts for in the weighted sum. */
  private static final double SHEAR_WEIGHT = 0.8;

  @Override
  public List<Output> outputs() {
    return Stream.of(
            "k_eq_mpa_sqrt_m",
            "k_eq_quadratic_mpa_sqrt_m",
            "k_eq_weighted_mpa_sqrt_m",
            "kink_deg",
            "kink_energy_density_deg")
        .map(Output::number)
        .toList();
  }

  @Override
  public Case read(CaseRow row) throws BadInput {
    return new Mixed(
        new MixedMode(row.number(Field.K1), row.number(Field.K2)),
        row.has(Field.POISSON) ? row.number(Field.POISSON) : null);
  }

  private record Mixed(MixedMode modes, @Nullable Double poisson) implements Case {
    @Override
    public Answer solve() {
      return Answer.of(
          List.of(),
          modes.quartic(),
          modes.quadratic(1),
          modes.quadratic(SHEAR_WEIGHT),
          modes.hoopAngle(),
          poisson == null ? null : modes.energyDensityAngle(poisson));
    }
  }
}
