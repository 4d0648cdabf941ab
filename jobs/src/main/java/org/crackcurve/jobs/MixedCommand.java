package org.crackcurve.jobs;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.crackcurve.assessment.cases.MixedColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Adds the equivalent K and the kink angle to each case. */
@Command(
    name = "mixed",
    description =
        "Add the equivalent K and the kink angle to a table of K I and K II, or give those of one"
            + " pair.",
    footer = CaseOptions.FOOTER,
    abbreviateSynopsis = true)
final class MixedCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private CaseOptions options = new CaseOptions(MixedColumns.INPUTS);

  MixedCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    return new CaseRun(console, options, new MixedColumns()).run();
  }
}
