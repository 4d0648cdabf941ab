package org.crackcurve.assessment.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.life.Life;
import org.crackcurve.assessment.life.Scatter;
import org.crackcurve.assessment.life.Service;
import org.crackcurve.assessment.life.Stop;
import org.crackcurve.assessment.load.Spectrum;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A life to compute.
 *
 * @param step the fixed step in mm, or 0 for an adaptive one
 * @param assumptions those that its row has left to be made
 */
record LifeCase(
    Service service,
    double step,
    @Nullable Scatter scatter,
    List<Double> percentiles,
    List<String> assumptions,
    boolean withHistory)
    implements Case {
  static List<Output> outputs(List<Double> percentiles) {
    return Stream.concat(
            Stream.of(
                Output.number("cycles"),
                Output.number("a_end_mm"),
                Output.number("c_end_mm"),
                Output.text("stop_reason"),
                Output.number("extrapolated_share"),
                Output.number("kmax_end_mpa_sqrt_m"),
                Output.number("passes")),
            percentiles.stream()
                .map(
                    percent ->
                        Output.number("cycles_p" + Figures.of(percent, 12).replace('.', '_'))))
        .toList();
  }

  @Override
  public Answer solve() {
    Life life = step > 0 ? service.lifeInSteps(step) : service.life();
    Life.State end = life.end();
    List<String> notes = new ArrayList<>(life.notes());
    notes.addAll(assumptions);
    Spectrum spectrum = service.spectrum();
    List<@Nullable Object> results =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                finite(life.cycles()),
                end.size().a(),
                end.shape() == Crack.Shape.ONE_LENGTH ? null : end.size().c(),
                life.stop().id(),
                life.extrapolated(),
                finite(end.kmax().max()),
                spectrum.envelope().cycles() == 1
                    ? null
                    : finite(life.cycles() / spectrum.envelope().cycles())));
    if (scatter != null) {
      Scatter.Lives lives = scatter.lives(service, life);
      percentiles.forEach(percent -> results.add(finite(lives.percentile(percent))));
      if (lives.arrested() > 0) {
        notes.add(
            "in "
                + lives.arrested()
                + " of "
                + scatter.samples()
                + " samples the crack does not grow, and a percentile among them is empty");
      }
      if (lives.cutShort() > 0 && life.stop() != Stop.RANGE_OF_VALIDITY) {
        notes.add(
            lives.cutShort()
                + " of "
                + scatter.samples()
                + " samples end at the edge of the solution");
      }
    }
    return new Answer(results, String.join("; ", notes), cautions(life), withHistory ? life : null);
  }

  private List<String> cautions(Life life) {
    List<String> cautions = new ArrayList<>();
    if (life.extrapolated() > 0) {
      cautions.add("Partly or wholly extrapolated, as extrapolated_share says");
    }
    if (life.stop() == Stop.RANGE_OF_VALIDITY) {
      cautions.add("Counted only to the edge of a solution");
    }
    if (Double.isInfinite(service.limits().toughness())) {
      cautions.add("Not checked for fracture, for lack of a toughness");
    }
    if (Double.isInfinite(service.limits().yieldStrength())) {
      cautions.add("Not checked for net-section collapse, for lack of a yield strength");
    }
    return cautions;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
