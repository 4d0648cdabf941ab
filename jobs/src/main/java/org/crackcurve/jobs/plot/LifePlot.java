package org.crackcurve.jobs.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.intensity.Tips;
import org.crackcurve.assessment.life.Life;
import org.crackcurve.assessment.life.Stop;
import org.crackcurve.units.Figures;

/** The sizes of a few cracks against their cycles. */
public final class LifePlot {
  private final Plot.Builder plot =
      new Plot.Builder(
          "Crack growth life", Axis.Scale.linear("Cycles"), Axis.Scale.linear("Crack size (mm)"));
  private final List<String> notes = new ArrayList<>();
  private boolean extrapolated;

  public boolean isFull() {
    return notes.size() == Style.GROUPS;
  }

  /** Adds a life: its depth, and dashed, its length along the surface. */
  public void add(String name, Life life) {
    List<Life.State> history = life.history();
    Style style = Style.group(Style.Mark.LINE, notes.size());
    boolean two = history.get(0).shape() != Crack.Shape.ONE_LENGTH;
    add(name + (two ? ", a" : ""), style, history, Tips::a);
    if (two) {
      add(name + ", c", style.as(Style.Mark.DASHED_LINE), history, Tips::c);
    }
    notes.add(
        name
            + ": "
            + (life.stop() == Stop.NO_GROWTH
                ? ""
                : Figures.of(Math.rint(life.cycles()), 6) + " cycles, ")
            + life.stop().id().replace('_', ' ')
            + (life.extrapolated() > 0
                ? ", " + Figures.of(100 * life.extrapolated(), 2) + "% extrapolated."
                : "."));
  }

  public Plot build() {
    return plot.build();
  }

  public List<String> notes() {
    return Stream.concat(
            notes.stream(),
            extrapolated ? Stream.of("Hollow marks: the rate is extrapolated.") : Stream.empty())
        .toList();
  }

  private void add(
      String name, Style style, List<Life.State> history, ToDoubleFunction<Tips> length) {
    plot.add(series(name, style, history, length));
    List<Life.State> doubtful =
        history.stream().filter(state -> state.extrapolated() > 0.5).toList();
    // Every few states are enough to mark a stretch, and leave the line in sight.
    int every = 1 + doubtful.size() / 6;
    plot.add(
        series(
            "",
            style.as(Style.Mark.HOLLOW),
            IntStream.iterate(0, i -> i < doubtful.size(), i -> i + every)
                .mapToObj(doubtful::get)
                .toList(),
            length));
    extrapolated |= !doubtful.isEmpty();
  }

  private static Series series(
      String name, Style style, List<Life.State> states, ToDoubleFunction<Tips> length) {
    return Series.of(
        name,
        style,
        states.stream().mapToDouble(Life.State::cycles).toArray(),
        states.stream().map(Life.State::size).mapToDouble(length).toArray());
  }
}
