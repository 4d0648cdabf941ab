package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.intensity.StressField;
import org.crackcurve.assessment.intensity.Tips;
import org.crackcurve.assessment.life.DeltaK;
import org.crackcurve.assessment.life.GrowthLaw;
import org.crackcurve.assessment.life.Limits;
import org.crackcurve.assessment.life.MaterialLaw;
import org.crackcurve.assessment.life.ParisLaw;
import org.crackcurve.assessment.life.Scatter;
import org.crackcurve.assessment.life.Service;
import org.crackcurve.assessment.life.Willenborg;
import org.crackcurve.assessment.load.Spectrum;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.Term;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Convention;
import org.crackcurve.read.Field;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Reads rows that ask for a life. */
public final class LifeColumns implements Assessment {
  public static final List<Input> INPUTS =
      Stream.concat(
              CrackColumns.INPUTS.stream(),
              Stream.of(
                  new Input(Field.R, "The stress ratio."),
                  new Input(
                      Field.SPECTRUM,
                      "In place of R, a file of blocks or a sequence of loads, which repeats."),
                  new Input(Field.MATERIAL, "A material's name, or a file from \"export\"."),
                  new Input(Field.PARIS_C, "In place of a material, C of da/dN = C * deltaK^m."),
                  new Input(Field.PARIS_M, "Its m."),
                  new Input(
                      Field.PARIS_UNITS,
                      "Its units: si (the default: m/cycle, MPa*sqrt(m)), mm or us."),
                  new Input(Field.THRESHOLD, "The deltaK under which nothing grows."),
                  new Input(
                      Field.DELTA_K_CONVENTION,
                      "full-range or e647, for Paris constants or a threshold at R < 0."),
                  new Input(Field.A_FINAL, "The depth or length at which the life ends."),
                  new Input(Field.C_FINAL, "The length along the surface at which it ends."),
                  new Input(Field.TOUGHNESS, "The Kmax at which the part breaks."),
                  new Input(Field.YIELD_STRENGTH, "For net-section collapse and retardation."),
                  new Input(
                      Field.RESIDUAL_GRID,
                      "A file of x_mm, y_mm and sigma_mpa with the residual stress."),
                  new Input(
                      Field.RESIDUAL_POLYNOMIAL,
                      "That stress as up to 16 coefficients in 2x/W and y/t, between spaces."),
                  new Input(Field.RETARDATION, "linear (the default) or willenborg."),
                  new Input(
                      Field.SHUTOFF_RATIO, "The overload ratio that stops growth. Default: 2."),
                  new Input(
                      Field.SCATTER_BETWEEN,
                      "Of log10 rate between specimens, in place of the material's."),
                  new Input(Field.SCATTER_WITHIN, "Likewise within one."),
                  new Input(Field.METHOD, "handbook (the default) or simple."),
                  new Input(
                      Field.STEP,
                      "Take fixed steps of this size, to repeat a spreadsheet's life.")))
          .toList();

  private static final double NONE = Double.POSITIVE_INFINITY;

  /** From so many records on, a standard deviation is known to about a quarter. */
  private static final int ENOUGH_RECORDS = 10;

  private final Materials materials;
  private final SideFiles files;
  private final @Nullable Sampling sampling;
  private final BooleanSupplier withHistory;

  /** Finds a material by its name. */
  public interface Materials {
    MaterialCurve find(String name) throws BadInput, IOException;
  }

  /** The Monte Carlo lives that are asked for. */
  public record Sampling(int samples, long seed, List<Double> percentiles) {}

  private enum Retardation implements Identified {
    LINEAR,
    WILLENBORG
  }

  private record Loading(CrackColumns.Load load, Spectrum spectrum) {}

  /** Takes what says, for each case as it is read, whether its history is wanted. */
  public LifeColumns(
      Materials materials,
      SideFiles files,
      @Nullable Sampling sampling,
      BooleanSupplier withHistory) {
    this.materials = materials;
    this.files = files;
    this.sampling = sampling;
    this.withHistory = withHistory;
  }

  @Override
  public List<Output> outputs() {
    return LifeCase.outputs(percentiles());
  }

  @Override
  public Case read(CaseRow row) throws BadInput, IOException {
    CrackColumns columns = new CrackColumns(row);
    Method method = row.choiceOr(Field.METHOD, Method.HANDBOOK);
    if (method == Method.WEIGHT_FUNCTION) {
      throw CrackColumns.fault(
          "in a life the weight function serves the residual stress alone. Leave method out");
    }
    Tips size = columns.size();
    Loading loading = loading(row, columns);
    Crack crack = columns.crack(loading.load(), method);
    StressField residual =
        columns.field(Field.RESIDUAL_POLYNOMIAL, Field.RESIDUAL_GRID, files).orElse(null);
    if (residual != null) {
      row.positive(Field.THICKNESS);
    }
    DeltaK range =
        new DeltaK(
            row.has(Field.DELTA_K_CONVENTION)
                ? row.choice(Field.DELTA_K_CONVENTION, Convention.class)
                : null);
    Service service =
        new Service(
            crack,
            size,
            loading.spectrum(),
            residual,
            law(row, range),
            notNegative(row, Field.THRESHOLD, 0),
            range,
            retardation(row),
            limits(row, crack, size));
    double step = row.positive(Field.STEP, 0);
    if (step > 0 && (sampling != null || row.has(Field.SPECTRUM))) {
      throw CrackColumns.fault(
          "fixed steps are for one life at constant amplitude. Leave step out");
    }
    return new LifeCase(
        service,
        step,
        sampling == null ? null : scatter(row, service.law(), sampling),
        percentiles(),
        assumptions(row, service),
        withHistory.getAsBoolean());
  }

  private List<String> assumptions(CaseRow row, Service service) {
    List<String> notes = new ArrayList<>();
    if (service.retardation() != null
        && !row.has(Field.SHUTOFF_RATIO)
        && !service.spectrum().isConstant()) {
      notes.add(
          "the shut-off ratio is assumed to be 2, as in Willenborg's own model, which can retard"
              + " far more than a test does");
    }
    if (service.residual() != null && service.law() instanceof ParisLaw) {
      notes.add(
          "Paris constants have no effect of R, so the residual stress slows or speeds the crack"
              + " only by closing or opening it");
    }
    if (sampling != null
        && !row.has(Field.SCATTER_BETWEEN)
        && service.law() instanceof MaterialLaw law) {
      Estimate between = law.material().coefficients().estimates().get(Coefficient.SCATTER_BETWEEN);
      if (between != null
          && between.origin() != Estimate.Origin.PUBLISHED
          && between.records() < ENOUGH_RECORDS) {
        notes.add(
            "the scatter rests on fewer than "
                + ENOUGH_RECORDS
                + " records, so the percentiles may lie too close together");
      }
    }
    return notes;
  }

  private List<Double> percentiles() {
    return sampling == null ? List.of() : sampling.percentiles();
  }

  private Loading loading(CaseRow row, CrackColumns columns) throws BadInput, IOException {
    if (row.oneOf(Field.R, Field.SPECTRUM).orElse(Field.R) == Field.R) {
      CrackColumns.Load load = columns.requiredLoad();
      double r = row.number(Field.R);
      double sign = load.sign();
      if (!(sign * (1 - r) > 0)) {
        throw CrackColumns.fault(
            "r is "
                + Figures.of(r)
                + ", so the least load is not under the greatest. Give "
                + (sign > 0 ? "an R under 1" : "an R above 1 with a negative maximum"));
      }
      return new Loading(load.times(sign), Spectrum.constant(sign, sign * r));
    }
    SpectrumFile file = files.spectrum(row.text(Field.SPECTRUM));
    if (file.kind() == Field.MAX_FACTOR) {
      CrackColumns.Load load = columns.requiredLoad();
      if (load.sign() < 0) {
        throw CrackColumns.fault(
            "the load is negative. Give a positive one, and put the signs in the spectrum");
      }
      return new Loading(load, file.spectrum());
    }
    if (columns.load().isPresent()) {
      throw CrackColumns.fault(
          "both the row and its spectrum give the load. Leave the row's out, or give the spectrum"
              + " as factors");
    }
    return new Loading(new CrackColumns.Load(file.kind(), 1, 0), file.spectrum());
  }

  private GrowthLaw law(CaseRow row, DeltaK range) throws BadInput, IOException {
    Field source =
        row.oneOf(Field.MATERIAL, Field.PARIS_C)
            .orElseThrow(
                () ->
                    CrackColumns.fault(
                        "the growth law is missing. Give material, or paris_c and paris_m"));
    if (source == Field.MATERIAL) {
      return new MaterialLaw(
          materials.find(row.text(Field.MATERIAL)),
          row.has(Field.THICKNESS) ? row.positive(Field.THICKNESS) : null);
    }
    UnitSystem units = row.choiceOr(Field.PARIS_UNITS, UnitSystem.SI);
    double m = row.positive(Field.PARIS_M);
    return new ParisLaw(
        units.rate().toInternal(row.positive(Field.PARIS_C))
            * Math.pow(units.intensity().fromInternal(1), m),
        m,
        range);
  }

  private static @Nullable Willenborg retardation(CaseRow row) throws BadInput {
    return row.choiceOr(Field.RETARDATION, Retardation.LINEAR) == Retardation.WILLENBORG
        ? new Willenborg(
            row.positive(Field.YIELD_STRENGTH),
            row.number(Field.SHUTOFF_RATIO, Willenborg.ORIGINAL_SHUTOFF))
        : null;
  }

  private static Limits limits(CaseRow row, Crack crack, Tips size) throws BadInput {
    Tips last = new Tips(row.positive(Field.A_FINAL, NONE), row.positive(Field.C_FINAL, NONE));
    if (crack.shape() == Crack.Shape.ONE_LENGTH && row.has(Field.C_FINAL)) {
      throw CrackColumns.fault("this crack grows only in a. Give a_final in place of c_final");
    }
    if (last.a() <= size.a() || last.c() <= size.c()) {
      String name = last.a() <= size.a() ? "a" : "c";
      throw CrackColumns.fault(
          name + "_final is not beyond " + name + ". Give a greater final size");
    }
    return new Limits(
        last, row.positive(Field.TOUGHNESS, NONE), row.positive(Field.YIELD_STRENGTH, NONE));
  }

  private static Scatter scatter(CaseRow row, GrowthLaw law, Sampling sampling) throws BadInput {
    Coefficients fitted =
        law instanceof MaterialLaw curve && curve.material().coefficients().has(Term.SCATTER)
            ? curve.material().coefficients()
            : null;
    if (fitted == null && !row.has(Field.SCATTER_BETWEEN)) {
      throw CrackColumns.fault(
          "this law has no fitted scatter to sample. Give scatter_between, in decades");
    }
    return new Scatter(
        notNegative(
            row,
            Field.SCATTER_BETWEEN,
            fitted == null ? 0 : fitted.get(Coefficient.SCATTER_BETWEEN)),
        notNegative(
            row, Field.SCATTER_WITHIN, fitted == null ? 0 : fitted.get(Coefficient.SCATTER_WITHIN)),
        sampling.samples(),
        sampling.seed());
  }

  private static double notNegative(CaseRow row, Field field, double absent) throws BadInput {
    double value = row.number(field, absent);
    return value == 0 || !row.has(field) ? value : row.positive(field);
  }
}
