package org.crackcurve.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crackcurve.curve.Interval;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.stresslife.Basis;
import org.crackcurve.stresslife.Measure;
import org.crackcurve.stresslife.Notch;
import org.crackcurve.stresslife.SnTest;
import org.crackcurve.units.Figures;

/** Reads the stress, the cycles and the outcome of one row of a stress-life table. */
record SnCells(Layout layout, List<String> cells) {
  /** The ways to give the stress. Of several, the first holds and the others must agree with it. */
  static final List<Map.Entry<Field, Measure>> STRESSES =
      List.of(
          Map.entry(Field.STRESS_AMPLITUDE, Measure.AMPLITUDE),
          Map.entry(Field.STRESS_RANGE, Measure.RANGE),
          Map.entry(Field.SECTION_STRESS_RANGE, Measure.RANGE),
          Map.entry(Field.MAX_STRESS, Measure.MAXIMUM),
          Map.entry(Field.SECTION_MAX_STRESS, Measure.MAXIMUM));

  private static final double AGREEMENT = 0.03;
  private static final Interval AMPLITUDES = new Interval(0.01, 10_000);
  private static final Interval CYCLES = new Interval(0.25, 1e12);

  /**
   * A test has run out from this share of the limit on, since counts are rounded or read off a
   * plot.
   */
  private static final double AT_LIMIT = 0.98;

  private static final Pattern OUTLASTED = Pattern.compile("[>≥]=?\\h*+(.+)|(.+)\\+");
  private static final Pattern YES = Pattern.compile("true|yes|y|x|1");
  private static final Pattern NO = Pattern.compile("false|no|n|0");
  private static final Pattern FAILURE =
      Pattern.compile("f|fail(ed|ure)?|broken?|fractured?|ruptured?");
  private static final Pattern RUNOUT =
      Pattern.compile("ro?|r[ua]n_?out|survived|suspended|censored|unbroken|no_failure|dnf");
  private static final Pattern NOT_TESTED = Pattern.compile("not_?(tested|run)|untested|planned");

  SnTest test(double r, int line) throws BadInput {
    double amplitude = amplitude(r);
    Set<SnTest.Outcome> stated = stated();
    if (stated.equals(Set.of(SnTest.Outcome.NOT_TESTED))) {
      return new SnTest(amplitude, 0, SnTest.Outcome.NOT_TESTED, SnTest.Origin.STATED, line);
    }
    Stated count = layout.get(cells, layout.hasColumn(Field.LIFE) ? Field.LIFE : Field.CYCLES);
    Matcher outlasted = OUTLASTED.matcher(count.text());
    if (outlasted.matches()) {
      stated.add(SnTest.Outcome.RUNOUT);
      count =
          new Stated(
              count.heading(),
              Objects.requireNonNullElse(outlasted.group(1), outlasted.group(2)),
              count.numerals());
    }
    double cycles = count.measure();
    if (!CYCLES.contains(cycles)) {
      throw new BadInput(
          Fault.Code.BAD_CYCLES,
          "no test lasts " + Figures.of(cycles) + " cycles. Correct or remove the row");
    }
    if (stated.size() > 1) {
      throw new BadInput(Fault.Code.BAD_ROW, "the row gives two outcomes. Keep one");
    }
    if (!stated.isEmpty()) {
      return new SnTest(amplitude, cycles, stated.iterator().next(), SnTest.Origin.STATED, line);
    }
    OptionalDouble limit = limit();
    return new SnTest(
        amplitude,
        cycles,
        limit.isPresent() && cycles >= AT_LIMIT * limit.getAsDouble()
            ? SnTest.Outcome.RUNOUT
            : SnTest.Outcome.FAILURE,
        limit.isPresent() ? SnTest.Origin.LIMIT : SnTest.Origin.ASSUMED,
        line);
  }

  /** Returns R from the least and greatest stress, to two decimals, if nothing else gives it. */
  OptionalDouble ratio() throws BadInput {
    return layout.has(Field.R)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Math.rint(
                        100
                            * layout.get(cells, Field.MIN_STRESS).measure()
                            / layout.positive(cells, Field.MAX_STRESS))
                    / 100
                + 0.0);
  }

  Notch notch() throws BadInput {
    Optional<Stated> kt = layout.known(cells, Field.KT);
    Optional<Stated> said = layout.known(cells, Field.STRESS_BASIS);
    Basis basis =
        Basis.namedIn(
            said.map(Stated::text)
                .orElseGet(
                    () ->
                        STRESSES.stream()
                            .flatMap(stress -> layout.columns(stress.getKey()).stream())
                            .map(Column::title)
                            .findFirst()
                            .orElse("")));
    if (said.isPresent() && basis == Basis.UNSTATED && !said.get().word().equals(basis.id())) {
      throw said.get().notKnown("net or gross");
    }
    return new Notch(
        layout.text(cells, Field.NOTCH),
        layout.size(cells, Field.NOTCH_RADIUS),
        kt.isPresent() ? kt.get().number() : null,
        basis);
  }

  private double amplitude(double r) throws BadInput {
    List<Double> given = new ArrayList<>();
    for (Map.Entry<Field, Measure> stress : STRESSES) {
      if (layout.columns(stress.getKey()).stream()
          .anyMatch(column -> !column.cell(cells).isEmpty())) {
        given.add(layout.positive(cells, stress.getKey()) / stress.getValue().perAmplitude(r));
      }
    }
    if (given.isEmpty()) {
      throw new BadInput(
          Fault.Code.BAD_NUMBER, "the stress cell is empty. Fill it in, or remove the row");
    }
    double amplitude = given.get(0);
    if (given.stream().anyMatch(other -> Math.abs(other / amplitude - 1) > AGREEMENT)) {
      throw new BadInput(
          Fault.Code.BAD_LOAD,
          "its stresses do not agree at R = "
              + Figures.of(r)
              + ". Check R and the units, or keep one column");
    }
    if (!AMPLITUDES.contains(amplitude)) {
      throw new BadInput(
          Fault.Code.WRONG_MAGNITUDE,
          "an amplitude of " + Figures.of(amplitude) + " MPa is impossible. Check its unit");
    }
    return amplitude;
  }

  /** Returns each outcome that a cell states. */
  private Set<SnTest.Outcome> stated() throws BadInput {
    Set<SnTest.Outcome> outcomes = EnumSet.noneOf(SnTest.Outcome.class);
    for (Field field : List.of(Field.OUTCOME, Field.FAILED, Field.RUNOUT)) {
      Optional<Stated> value = layout.known(cells, field);
      if (value.isPresent() && !(field == Field.RUNOUT && limit().isPresent())) {
        outcomes.add(outcome(field, value.get()));
      }
    }
    return outcomes;
  }

  private static SnTest.Outcome outcome(Field field, Stated value) throws BadInput {
    String word = value.word();
    boolean yes = YES.matcher(word).matches();
    if (field != Field.OUTCOME && (yes || NO.matcher(word).matches())) {
      return yes == (field == Field.FAILED) ? SnTest.Outcome.FAILURE : SnTest.Outcome.RUNOUT;
    }
    if (FAILURE.matcher(word).matches()) {
      return SnTest.Outcome.FAILURE;
    }
    if (RUNOUT.matcher(word).matches()) {
      return SnTest.Outcome.RUNOUT;
    }
    if (NOT_TESTED.matcher(word).matches()) {
      return SnTest.Outcome.NOT_TESTED;
    }
    throw value.notKnown(field == Field.OUTCOME ? "failure, runout or not_tested" : "yes or no");
  }

  /** Returns the count at which tests were stopped, if runout gives one and no yes or no. */
  private OptionalDouble limit() throws BadInput {
    Optional<Stated> value =
        layout.known(cells, Field.RUNOUT).filter(one -> one.text().matches("\\d.+"));
    double count =
        value.isEmpty()
            ? 0
            : new Stated(
                    new Heading(Field.CYCLES, value.get().heading().unit()), value.get().text())
                .measure();
    return count > 1 ? OptionalDouble.of(count) : OptionalDouble.empty();
  }
}
