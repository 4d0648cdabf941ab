package org.crackcurve.jobs;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.crackcurve.assessment.cases.Answer;
import org.crackcurve.assessment.cases.Assessment;
import org.crackcurve.assessment.cases.Case;
import org.crackcurve.assessment.cases.Output;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseFile;
import org.crackcurve.read.CaseHead;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.crackcurve.spark.CaseEngine;
import org.jspecify.annotations.Nullable;

/**
 * Answers a case table in batches, on this machine's cores or on Spark, and writes the rows in
 * their order. It holds one batch at a time.
 */
final class CaseRun {
  private static final int BATCH = 500;
  private static final int SPARK_BATCH_PER_CORE = 2500;

  /** Details are many times the size of their rows. */
  private static final int DETAIL_WEIGHT = 10;

  private final Console console;
  private final CaseOptions options;
  private final Assessment assessment;
  private final TableFile output;
  private final Tally tally;
  private final List<Pending> batch = new ArrayList<>();
  private final List<Sweep> sweeps;
  private @Nullable Function<CaseRow, Sweep> front;
  private @Nullable Listener<Serializable> listener;
  private @Nullable CaseEngine engine;

  /** Hears of the details of each answered case, in order. */
  interface Listener<T> {
    /** Takes the number of the case's row in the results, and a name for it. */
    void answered(long row, String name, T detail) throws IOException;
  }

  /**
   * A row that waits for its answer.
   *
   * @param swept the value that a sweep has set, as {@code name=value}, or an empty string
   * @param question null if the row could not be read, and the fault then says why
   */
  private record Pending(
      CaseRow row, String place, String swept, @Nullable Case question, String fault) {}

  CaseRun(Console console, CaseOptions options, Assessment assessment) throws Failure {
    this.console = console;
    this.options = options;
    this.assessment = assessment;
    output = new TableFile(options.destination());
    tally = new Tally(console);
    sweeps = options.sweeps();
  }

  /** Makes each case a row for each of its own angles. */
  void alongFront(Function<CaseRow, Sweep> angles) throws Failure {
    if (!sweeps.isEmpty()) {
      throw new Failure(Exit.USAGE, "--front is a sweep of phi. Give it or --sweep");
    }
    front = angles;
  }

  <T> void tell(Class<T> type, Listener<T> other) {
    listener = (row, name, detail) -> other.answered(row, name, type.cast(detail));
  }

  /** Opens the cases, with the values that flags give. */
  CaseFile open(Map<Field, String> given) throws IOException, Failure {
    CaseFile cases = options.open(console, given);
    if (options.hasFile()) {
      tally.unused(cases.head(), given.keySet());
    }
    return cases;
  }

  /** Answers every case that the options give, and returns the exit status. */
  int run() throws IOException, Failure {
    try (CaseFile cases = open(options.given())) {
      return run(cases);
    }
  }

  int run(CaseFile cases) throws IOException {
    try (CaseEngine started =
        options.master().isPresent() ? new CaseEngine(options.master().get()) : null) {
      engine = started;
      sweeps.forEach(sweep -> cases.addColumn(sweep.field()));
      if (front != null) {
        cases.addColumn(Field.PHI);
      }
      output.write(
          console,
          columns(cases.head()),
          !options.hasFile() && sweeps.isEmpty() && front == null,
          rows -> answerAll(cases, rows));
    }
    return tally.finish(options.isStrict());
  }

  private List<Output> columns(CaseHead head) {
    List<Output> added = new ArrayList<>(assessment.outputs());
    added.add(Output.text("message"));
    if (!sweeps.isEmpty()) {
      added.add(0, Output.text("swept"));
    }
    List<Output> all = new ArrayList<>();
    for (String title : head.titles()) {
      boolean taken = added.stream().anyMatch(column -> column.name().equalsIgnoreCase(title));
      all.add(new Output(taken ? "input_" + title : title, head.isNumeric(all.size())));
    }
    all.addAll(added);
    return all;
  }

  private void answerAll(CaseFile cases, TableFile.Rows rows) throws IOException {
    try {
      // Nobody is left to read the rest once stdout has been closed.
      for (CaseRow row = cases.next();
          row != null && !(batch.isEmpty() && console.out().checkError());
          row = cases.next()) {
        List<Sweep> own = front == null ? sweeps : List.of(front.apply(row));
        if (own.isEmpty()) {
          add(cases, row, "", rows);
        }
        for (Sweep sweep : own) {
          for (double value : sweep.values()) {
            add(cases, row.with(sweep.field(), value), sweep.name(value), rows);
          }
        }
      }
    } catch (BadInput e) {
      flush(cases.head(), rows);
      throw new IOException(e.getMessage(), e);
    }
    flush(cases.head(), rows);
  }

  private void add(CaseFile cases, CaseRow row, String swept, TableFile.Rows rows)
      throws IOException {
    try {
      row.requireWhole();
      batch.add(new Pending(row, cases.place(), swept, assessment.read(row), ""));
    } catch (BadInput | IllegalArgumentException e) {
      batch.add(new Pending(row, cases.place(), swept, null, String.valueOf(e.getMessage())));
    }
    if (batch.size()
        >= (engine == null
            ? BATCH
            : SPARK_BATCH_PER_CORE * engine.cores() / (listener == null ? 1 : DETAIL_WEIGHT))) {
      flush(cases.head(), rows);
    }
  }

  private void flush(CaseHead head, TableFile.Rows rows) throws IOException {
    List<Case> questions = batch.stream().map(Pending::question).filter(Objects::nonNull).toList();
    Iterator<Answer> answers =
        (engine == null
                ? questions.parallelStream().map(Case::answer).toList()
                : engine.answer(questions))
            .iterator();
    int outputs = assessment.outputs().size();
    for (Pending pending : batch) {
      Answer answer = pending.question() == null ? Answer.refused(pending.fault()) : answers.next();
      List<@Nullable Object> cells = given(head, pending.row());
      if (!sweeps.isEmpty()) {
        cells.add(pending.swept());
      }
      cells.addAll(answer.isRefused() ? Collections.nCopies(outputs, null) : answer.results());
      cells.add(answer.message());
      rows.add(cells);
      long number = tally.count(pending.place(), answer);
      if (listener != null && answer.detail() != null) {
        listener.answered(
            number,
            (pending.row().written(Field.CASE) + " " + pending.swept()).strip(),
            answer.detail());
      }
    }
    batch.clear();
    tally.progress();
  }

  private List<@Nullable Object> given(CaseHead head, CaseRow row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < head.titles().size(); i++) {
      cells.add(
          output.isTyped() && head.isNumeric(i)
              ? row.bareNumber(i).stream().boxed().findFirst().orElse(null)
              : row.cell(i));
    }
    return cells;
  }
}
