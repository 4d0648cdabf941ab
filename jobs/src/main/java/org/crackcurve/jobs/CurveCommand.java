package org.crackcurve.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.CurveNode;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.PointError;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.jobs.export.ResultTable;
import org.crackcurve.units.Figures;
import org.crackcurve.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints one curve. */
@Command(
    name = "curve",
    description = "Print a material's curve, or its singular points, at one R and thickness.")
final class CurveCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private Library library = new Library();

  @Option(names = "--material", required = true, paramLabel = "M", description = "The material.")
  private String name = "";

  @Option(
      names = "--r",
      required = true,
      paramLabel = "R",
      description = "The stress ratio, below 1.")
  private double r;

  @Option(
      names = "--thickness",
      paramLabel = "MM",
      description = "In mm, whatever --units says. Default: the middle of the tested range.")
  private @Nullable Double thickness;

  @Option(names = "--points", description = "Print the singular points instead of the whole curve.")
  private boolean points;

  @Option(
      names = "--units",
      paramLabel = "si|mm|us",
      description = "Units of K and da/dN. Default: si.")
  private UnitSystem units = UnitSystem.SI;

  @Mixin private Destination destination = new Destination();

  CurveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    if (points) {
      library.withCorrelations();
    }
    MaterialCurve material = library.find(name);
    Curve curve;
    try {
      curve = material.at(thickness, r);
    } catch (IllegalArgumentException e) {
      throw new Failure(Exit.USAGE, e.getMessage(), e);
    }
    destination.write(
        console,
        target -> {
          if (points) {
            printPoints(target, material, curve);
          } else {
            printCurve(target, material);
          }
        });
    Library.cautions(material, !points).forEach(console::say);
    material
        .extrapolation(thickness, r)
        .forEach(reason -> console.say("Extrapolated: " + reason + "."));
    if (points && curve.singularPoints().isEmpty()) {
      console.say("This curve has no singular points.");
    }
    if (curve.fractureLimit().isPresent()) {
      curve
          .reaches(Math.log10(CurveNode.HIGHEST_RATE))
          .ifPresent(
              x ->
                  console.say(
                      "Fracture (10 mm a cycle) at "
                          + units.kmaxColumn()
                          + " = "
                          + Figures.of(units.intensity().fromInternal(Math.pow(10, x)), 3)
                          + ". It is read off the curve, and is no measured toughness."));
    }
    return Exit.DONE;
  }

  private void printCurve(Console target, MaterialCurve material) {
    try (ResultTable table =
        target.table(
            List.of(
                units.kmaxColumn(),
                units.rateColumn(),
                "zone",
                "extrapolated",
                units.rateColumn("low"),
                units.rateColumn("high"),
                units.rateColumn("design")))) {
      for (CurveNode node : CurveNode.tabulate(material, thickness, r)) {
        table.row(
            units.intensity().fromInternal(node.kmax()),
            units.rate().fromInternal(node.rate()),
            node.zone().id(),
            node.extrapolated(),
            rate(node.bounds().low()),
            rate(node.bounds().high()),
            rate(node.bounds().design()));
      }
    }
  }

  private void printPoints(Console target, MaterialCurve material, Curve curve) {
    try (ResultTable table =
        target.table(
            List.of(
                "point",
                units.kmaxColumn(),
                units.rateColumn(),
                "extrapolated",
                "kmax_standard_error_" + units.intensity().suffix(),
                units.rateColumn("standard_error")))) {
      for (SingularPoint point : curve.singularPoints()) {
        Optional<PointError> error = PointError.of(material, thickness, r, point);
        table.row(
            point.kind().id(),
            units.intensity().fromInternal(point.kmax()),
            units.rate().fromInternal(point.rate()),
            !material.extrapolation(thickness, r, point.kmax()).isEmpty(),
            error.map(e -> units.intensity().fromInternal(e.kmax())).orElse(null),
            error.map(e -> rate(e.rate())).orElse(null));
      }
    }
  }

  private @Nullable Double rate(@Nullable Double internal) {
    return internal == null ? null : units.rate().fromInternal(internal);
  }
}

