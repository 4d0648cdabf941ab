package org.crackcurve.read;

import java.util.List;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.reduce.Setup;
import org.crackcurve.reduce.Specimen;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** Reads the specimen and the method of reduction from a row and what stands above it. */
final class SetupCells {
  private static final Interval WIDTHS = new Interval(1, 5000);
  private static final Interval STRENGTHS = new Interval(5, 10_000);

  private static final int USUAL_WINDOW = 7;

  private final Layout layout;
  private final List<String> cells;

  SetupCells(Layout layout, List<String> cells) {
    this.layout = layout;
    this.cells = cells;
  }

  Setup setup() throws BadInput {
    Specimen specimen = specimen();
    Double width = size(Field.WIDTH, WIDTHS, "mm");
    if (width == null) {
      throw new BadInput(
          Fault.Code.MISSING_CONDITION, "the width is not given, and K depends on it. Fill it in");
    }
    Double span = specimen == Specimen.SEB ? layout.size(cells, Field.SPAN) : null;
    if (span != null && !Specimen.isStandardSpan(span, width)) {
      throw new BadInput(
          Fault.Code.OUTSIDE_SOLUTION,
          "the span is "
              + Figures.of(span / width)
              + " widths, and K of SE(B) is known only for 4. Check both, or give K and da/dN");
    }
    return new Setup(
        specimen,
        width,
        size(Field.YIELD_STRENGTH, STRENGTHS, "MPa"),
        size(Field.TENSILE_STRENGTH, STRENGTHS, "MPa"),
        window(),
        timing());
  }

  boolean spanIsAssumed() throws BadInput {
    return specimen() == Specimen.SEB && layout.size(cells, Field.SPAN) == null;
  }

  private Specimen specimen() throws BadInput {
    Stated name = layout.find(cells, Field.GEOMETRY).orElse(null);
    Stated given = name == null ? layout.get(cells, Field.SPECIMEN) : name;
    return Specimen.named(given.text())
        .orElseThrow(
            () ->
                given.notKnown(
                    "C(T), M(T), SE(B), ESE(T) or SEN(T)"
                        + (name == null
                            ? ". If that is the specimen's name, add a line such as \"# geometry:"
                                + " C(T)\""
                            : "")));
  }

  private @Nullable Double size(Field field, Interval possible, String unit) throws BadInput {
    Double size = layout.size(cells, field);
    if (size != null && !possible.contains(size)) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          "the "
              + field.id()
              + " is "
              + Figures.of(size)
              + " "
              + unit
              + ". Give one of "
              + possible.text()
              + " "
              + unit
              + ", and check its unit");
    }
    return size;
  }

  private int window() throws BadInput {
    Stated method = layout.find(cells, Field.REDUCTION).orElse(null);
    if (method == null || method.word().equals("secant")) {
      return Setup.SECANT;
    }
    if (!method.word().matches("(incremental_)?polynomial")) {
      throw method.notKnown("secant or polynomial");
    }
    Stated points = layout.find(cells, Field.POLYNOMIAL_POINTS).orElse(null);
    if (points != null && !List.of(3.0, 5.0, 7.0, 9.0).contains(points.number())) {
      throw points.notKnown("3, 5, 7 or 9");
    }
    return points == null ? USUAL_WINDOW : (int) points.number();
  }

  private Setup.Timing timing() throws BadInput {
    Stated timing = layout.find(cells, Field.LOAD_APPLIES).orElse(null);
    return timing == null
        ? Setup.Timing.UNKNOWN
        : Identified.find(Setup.Timing.class, timing.word())
            .orElseThrow(() -> timing.notKnown("before or after"));
  }
}
