package org.crackcurve.jobs;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crackcurve.assessment.cases.Output;
import org.crackcurve.assessment.intensity.Crack;
import org.crackcurve.assessment.life.Life;
import org.crackcurve.jobs.plot.LifePlot;
import org.crackcurve.jobs.plot.Style;
import org.crackcurve.read.CaseFile;
import org.crackcurve.read.Field;
import org.jspecify.annotations.Nullable;

/** The histories of a run's lives, on their way to a table and a picture. */
final class Histories {
  private static final List<Output> COLUMNS =
      List.of(
          Output.number("row"),
          Output.text("case"),
          Output.number("cycles"),
          Output.number("a_mm"),
          Output.number("c_mm"),
          Output.number("kmax_a_mpa_sqrt_m"),
          Output.number("kmax_c_mpa_sqrt_m"),
          Output.number("dadn_m_per_cycle"),
          Output.number("dcdn_m_per_cycle"),
          Output.number("extrapolated_share"));

  private final @Nullable TableFile table;
  private final PictureFile picture;
  private final LifePlot plot = new LifePlot();
  private long lives;
  private int status;

  /** Takes the two files, if they are wanted, and where the results go. */
  Histories(@Nullable String history, @Nullable String drawing, Destination results)
      throws Failure {
    Destination rows = new Destination(history);
    if (history != null && rows.location().equals(results.location())) {
      throw new Failure(Exit.USAGE, "-o and --history name one file. Give two");
    }
    table = history == null ? null : new TableFile(rows);
    picture = new PictureFile(drawing);
  }

  /** Returns whether the history of the case that is being read will be used. */
  boolean wantsNext() {
    return table != null || (picture.isWanted() && !plot.isFull());
  }

  /** Makes a run, writes its histories, and returns its status. */
  int around(
      Console console, CaseRun run, Map<Field, String> given, Supplier<List<String>> cautions)
      throws IOException, Failure {
    try (CaseFile cases = run.open(given)) {
      if (table == null) {
        if (picture.isWanted()) {
          run.tell(Life.class, this::draw);
        }
        status = run.run(cases);
      } else {
        table.write(
            console,
            COLUMNS,
            false,
            rows -> {
              run.tell(
                  Life.class,
                  (row, name, life) -> {
                    draw(row, name, life);
                    for (Life.State state : life.history()) {
                      rows.add(cells(row, name, state));
                    }
                  });
              status = run.run(cases);
            });
      }
    }
    if (picture.isWanted() && lives > 0) {
      List<String> notes = Stream.concat(plot.notes().stream(), cautions.get().stream()).toList();
      picture.save(plot.build(), notes);
      if (lives > Style.GROUPS) {
        console.say("The plot shows only the first " + Style.GROUPS + " lives.");
      }
    }
    return status;
  }

  private void draw(long row, String name, Life life) {
    lives++;
    if (!plot.isFull()) {
      plot.add(name.isEmpty() ? "row " + row : name, life);
    }
  }

  private static List<@Nullable Object> cells(long row, String name, Life.State state) {
    boolean deep = state.shape() != Crack.Shape.BROKEN_THROUGH;
    boolean along = state.shape() != Crack.Shape.ONE_LENGTH;
    return Arrays.<@Nullable Object>asList(
        row,
        name,
        state.cycles(),
        state.size().a(),
        along ? state.size().c() : null,
        deep ? state.kmax().a() : null,
        along ? state.kmax().c() : null,
        deep ? state.rate().a() : null,
        along ? state.rate().c() : null,
        state.extrapolated());
  }
}
