package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.intensity.PartThroughCrack;
import org.crackcurve.assessment.intensity.Plate;
import org.crackcurve.assessment.intensity.StressField;
import org.crackcurve.assessment.intensity.SurfaceCrack;
import org.crackcurve.assessment.intensity.SurfaceWeight;
import org.crackcurve.assessment.intensity.Tips;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** Reads rows that ask for a stress intensity. */
public final class SifColumns implements Assessment {
  public static final List<Input> INPUTS =
      Stream.concat(
              CrackColumns.INPUTS.stream(),
              Stream.of(
                  new Input(
                      Field.PHI,
                      "The angle along the front: 0 at the surface, 90 at the deepest point."),
                  new Input(
                      Field.METHOD,
                      "handbook, weight-function or simple. Default: handbook if it has the"
                          + " stress."),
                  new Input(Field.STRESS_EXPONENT, "m in max_stress * (1 - y/a)^m."),
                  new Input(Field.STRESS_SHAPE, "power, or cosine for that times cos(pi*x/4c)."),
                  new Input(
                      Field.STRESS_POLYNOMIAL,
                      "Up to 16 coefficients in 2x/W and y/t, between spaces."),
                  new Input(Field.STRESS_GRID, "A file of x_mm, y_mm and sigma_mpa.")))
          .toList();

  /** The plate's edges are worth a word from this factor on. */
  private static final double NOTABLE_WIDTH = 1.01;

  private final SideFiles files;

  private enum Shape implements Identified {
    POWER,
    COSINE
  }

  public SifColumns(SideFiles files) {
    this.files = files;
  }

  /**
   * Returns the greatest angle of a row's front, in degrees. A row that cannot be read has none.
   */
  public static double widestAngle(CaseRow row) {
    try {
      return widestAngle(row.choice(Field.GEOMETRY, Geometry.class));
    } catch (BadInput e) {
      return 0;
    }
  }

  private static double widestAngle(Geometry geometry) {
    return geometry.specimen().isPresent() ? 0 : geometry == Geometry.SURFACE ? 180 : 90;
  }

  @Override
  public List<Output> outputs() {
    return List.of(Output.number("k_mpa_sqrt_m"));
  }

  @Override
  public Case read(CaseRow row) throws BadInput, IOException {
    CrackColumns columns = new CrackColumns(row);
    Tips size = columns.size();
    Optional<StressField> extra = columns.field(Field.STRESS_POLYNOMIAL, Field.STRESS_GRID, files);
    double exponent = row.number(Field.STRESS_EXPONENT, 0);
    boolean cosine = row.choiceOr(Field.STRESS_SHAPE, Shape.POWER) == Shape.COSINE;
    boolean uneven = extra.isPresent() || exponent != 0 || cosine;
    Method method = row.choiceOr(Field.METHOD, uneven ? Method.WEIGHT_FUNCTION : Method.HANDBOOK);
    Double phi = angle(row, columns.geometry());
    if (method != Method.WEIGHT_FUNCTION) {
      if (uneven) {
        throw CrackColumns.fault(
            "the " + method.id() + " method has only tension and bending. Use weight-function");
      }
      return new Handbook(columns.crack(columns.requiredLoad(), method), size, phi);
    }
    if (columns.geometry() != Geometry.SURFACE) {
      throw CrackColumns.fault(
          "the weight function is for a surface crack. Use handbook, with tension or bending");
    }
    if (exponent < 0) {
      throw CrackColumns.fault(
          "stress_exponent is negative, so the stress is infinite at the front. Give 0 or more");
    }
    CrackColumns.Load load =
        extra.isPresent()
            ? columns.load().orElse(new CrackColumns.Load(Field.MAX_STRESS, 0, 0))
            : columns.requiredLoad();
    Plate plate = columns.plate(load, row.positive(Field.WIDTH, Double.POSITIVE_INFINITY));
    StressField field =
        new StressField.PowerLaw(plate.tension(), exponent, cosine, size)
            .plus(
                new StressField.Bicubic(
                    plate.width(), plate.thickness(), plate.bending(), 0, -2 * plate.bending()));
    return new Weighted(new SurfaceCrack(plate), extra.map(field::plus).orElse(field), size, phi);
  }

  private static @Nullable Double angle(CaseRow row, Geometry geometry) throws BadInput {
    double widest = widestAngle(geometry);
    if (widest == 0 || !row.has(Field.PHI)) {
      return null;
    }
    double degrees = row.number(Field.PHI);
    if (!new Interval(0, widest).contains(degrees)) {
      throw CrackColumns.fault(
          "phi is "
              + Figures.of(degrees)
              + " degrees, and the front runs from 0 to "
              + Figures.of(widest));
    }
    return Math.toRadians(Math.min(degrees, widest));
  }

  private record Handbook(Crack crack, Tips size, @Nullable Double phi) implements Case {
    @Override
    public Answer solve() {
      requireInside(crack.outside(size));
      List<String> notes = new ArrayList<>(crack.doubt(size).stream().toList());
      return crack instanceof PartThroughCrack front
          ? along(angle -> front.intensity(size, angle), phi, List.of(90, 0), notes)
          : checked(notes, crack.intensity(size).a());
    }
  }

  private record Weighted(SurfaceCrack crack, StressField field, Tips size, @Nullable Double phi)
      implements Case {
    @Override
    public Answer solve() {
      double thickness = crack.plate().thickness();
      requireInside(
          SurfaceWeight.outside(size, thickness)
              .or(() -> crack.outside(size))
              .or(() -> field.lacks(size)));
      List<String> notes = new ArrayList<>();
      if (SurfaceWeight.isUncalibrated(size)) {
        notes.add(
            "under a/c = 0.2 the weight function is calibrated to Newman and Raju, and differs from"
                + " its published M");
      }
      double edges = crack.widthFactor(size);
      if (edges > NOTABLE_WIDTH) {
        notes.add(
            "K is for a wide plate. This width would raise that of uniform tension by "
                + Figures.of(100 * (edges - 1), 2)
                + "%");
      }
      return along(
          angle -> SurfaceWeight.intensity(field, size, thickness, angle),
          phi,
          List.of(90, 0, 180),
          notes);
    }
  }

  /** Gives K at an angle, or without one the highest at some usual angles, in degrees. */
  private static Answer along(
      DoubleUnaryOperator intensity,
      @Nullable Double phi,
      List<Integer> usual,
      List<String> notes) {
    if (phi != null) {
      return checked(notes, intensity.applyAsDouble(phi));
    }
    Map.Entry<Integer, Double> highest =
        usual.stream()
            .map(degrees -> Map.entry(degrees, intensity.applyAsDouble(Math.toRadians(degrees))))
            .max(Map.Entry.comparingByValue())
            .orElseThrow();
    notes.add(
        "no phi is given, so this is the higher K of surface and depth, at "
            + highest.getKey()
            + " degrees");
    return checked(notes, highest.getValue());
  }

  private static Answer checked(List<String> notes, double k) {
    if (!Double.isFinite(k)) {
      throw new IllegalArgumentException("K is too large to be a number. Check the units");
    }
    if (k < 0) {
      notes.add("K is negative, so this load alone closes the crack here");
    }
    return Answer.of(notes, k);
  }

  private static void requireInside(Optional<String> outside) {
    outside.ifPresent(
        reason -> {
          throw new IllegalArgumentException(reason);
        });
  }
}
