package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crackcurve.assessment.intensity.CornerCrack;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.intensity.Plate;
import org.crackcurve.assessment.intensity.SimpleSurfaceCrack;
import org.crackcurve.assessment.intensity.SpecimenCrack;
import org.crackcurve.assessment.intensity.StressField;
import org.crackcurve.assessment.intensity.SurfaceCrack;
import org.crackcurve.assessment.intensity.Tips;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.crackcurve.reduce.Specimen;

/** The columns that describe a crack and its load. */
final class CrackColumns {
  static final List<Input> INPUTS =
      List.of(
          new Input(Field.CASE, "A name for the case."),
          new Input(
              Field.GEOMETRY,
              "ct, mt, seb, eset, sent, surface, hole-corner or hole-corner-double."),
          new Input(Field.A, "The crack's depth, or a specimen's crack length: half of it for mt."),
          new Input(
              Field.C,
              "The length along the surface: half of a surface crack, or from the hole's edge."),
          new Input(Field.THICKNESS, "Of the plate or specimen."),
          new Input(Field.WIDTH, "The full width."),
          new Input(Field.HOLE_DIAMETER, "For a corner crack."),
          new Input(Field.SPAN, "Of seb, which must be four widths."),
          new Input(
              Field.MAX_STRESS, "Tension on the gross section, or for seb the bending stress."),
          new Input(Field.BENDING_STRESS, "At the cracked face of a plate."),
          new Input(Field.MAX_LOAD, "The force, in place of a stress."));

  private final CaseRow row;
  private final Geometry geometry;

  /**
   * A part's full load.
   *
   * @param kind which of a stress in MPa and a force in N the value is
   */
  record Load(Field kind, double value, double bending) {
    /** Returns -1 if it is compressive, and else 1. */
    double sign() {
      return (value != 0 ? value : bending) < 0 ? -1 : 1;
    }

    Load times(double factor) {
      return new Load(kind, factor * value, factor * bending);
    }
  }

  CrackColumns(CaseRow row) throws BadInput {
    this.row = row;
    geometry = row.choice(Field.GEOMETRY, Geometry.class);
  }

  static BadInput fault(String message) {
    return new BadInput(Fault.Code.BAD_CONDITION, message);
  }

  Geometry geometry() {
    return geometry;
  }

  /** Returns the load that the row gives, if it gives one. */
  Optional<Load> load() throws BadInput {
    Optional<Field> kind = row.oneOf(Field.MAX_STRESS, Field.MAX_LOAD);
    double bending = row.number(Field.BENDING_STRESS, 0);
    return kind.isPresent()
        ? Optional.of(new Load(kind.get(), row.number(kind.get()), bending))
        : bending == 0 ? Optional.empty() : Optional.of(new Load(Field.MAX_STRESS, 0, bending));
  }

  Load requiredLoad() throws BadInput {
    return load()
        .orElseThrow(
            () ->
                fault(
                    "the load is missing. Give max_stress_mpa, bending_stress_mpa or max_load_kn"));
  }

  Tips size() throws BadInput {
    double a = row.positive(Field.A);
    return new Tips(a, geometry.specimen().isPresent() ? a : row.positive(Field.C));
  }

  /** Returns the crack with its handbook solution, or with the simple one. */
  Crack crack(Load load, Method method) throws BadInput {
    Optional<Specimen> specimen = geometry.specimen();
    if (method == Method.SIMPLE && (geometry != Geometry.SURFACE || load.bending() != 0)) {
      throw fault("the simple method is for a surface crack in tension. Use handbook");
    }
    if (specimen.isPresent()) {
      return specimen(specimen.get(), load);
    }
    Plate plate = plate(load, row.positive(Field.WIDTH));
    if (geometry == Geometry.SURFACE) {
      return method == Method.SIMPLE
          ? new SimpleSurfaceCrack(plate, size().a() / size().c())
          : new SurfaceCrack(plate);
    }
    return new CornerCrack(
        plate, row.positive(Field.HOLE_DIAMETER) / 2, geometry == Geometry.HOLE_CORNER ? 1 : 2);
  }

  Plate plate(Load load, double width) throws BadInput {
    return new Plate(
        row.positive(Field.THICKNESS),
        width,
        load.kind() == Field.MAX_LOAD ? gross(load) : load.value(),
        load.bending());
  }

  /** Returns the sum of the fields that a polynomial and a grid file give, if either is given. */
  Optional<StressField> field(Field polynomial, Field grid, SideFiles files)
      throws BadInput, IOException {
    List<StressField> fields = new ArrayList<>();
    if (row.has(polynomial)) {
      fields.add(
          new StressField.Bicubic(
              row.positive(Field.WIDTH), row.positive(Field.THICKNESS), row.numbers(polynomial)));
    }
    if (row.has(grid)) {
      fields.add(files.grid(row.text(grid)));
    }
    return fields.stream().reduce(StressField::plus);
  }

  private Crack specimen(Specimen specimen, Load load) throws BadInput {
    double width = row.positive(Field.WIDTH);
    boolean bent = specimen == Specimen.SEB;
    if (load.bending() != 0 && !(bent && load.value() == 0)) {
      throw fault(
          bent
              ? "seb has one load. Give bending_stress or another, and not both"
              : specimen.id() + " has no solution for bending. Leave bending_stress out");
    }
    if (bent && row.has(Field.SPAN) && !Specimen.isStandardSpan(row.number(Field.SPAN), width)) {
      throw fault("the solution for seb holds only for a span of four widths");
    }
    double perSection =
        load.kind() == Field.MAX_LOAD && load.bending() == 0
            ? gross(load)
            : (load.value() + load.bending())
                / specimen
                    .stressPerLoad()
                    .orElseThrow(
                        () ->
                            fault(
                                specimen.id()
                                    + " is loaded through pins and has no nominal stress. Give"
                                    + " max_load_kn"));
    return new SpecimenCrack(
        specimen, width, row.positive(Field.THICKNESS, Double.NaN), perSection);
  }

  private double gross(Load force) throws BadInput {
    return force.value() / (row.positive(Field.THICKNESS) * row.positive(Field.WIDTH));
  }
}
