package org.crackcurve.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crackcurve.assessment.cases.Input;
import org.crackcurve.model.Spelling;
import org.crackcurve.read.Field;
import org.crackcurve.units.Figures;

/** Values that one input takes in turn, in its internal unit. */
record Sweep(Field field, List<Double> values) {
  private static final int MOST = 100_000;

  /**
   * Reads {@code NAME=V1,V2} or {@code NAME=FROM:TO:COUNT}, in the unit of the input's usual
   * column.
   */
  static Sweep parse(String text, List<Input> inputs) throws Failure {
    int cut = text.indexOf('=');
    String name = Spelling.key(text.substring(0, Math.max(0, cut)));
    List<Field> numeric = inputs.stream().map(Input::field).filter(Field::isNumeric).toList();
    Field field =
        numeric.stream()
            .filter(
                one ->
                    name.equals(Spelling.key(one.id())) || name.equals(Spelling.key(one.column())))
            .findFirst()
            .orElseThrow(
                () ->
                    wrong(
                        text,
                        "Write NAME=VALUES, with one of "
                            + numeric.stream()
                                .map(Field::column)
                                .collect(Collectors.joining(", "))));
    boolean range = text.contains(":");
    List<Double> numbers = new ArrayList<>();
    for (String part : text.substring(cut + 1).split(range ? ":" : ",", -1)) {
      numbers.add(
          Figures.parse(part.strip())
              .orElseThrow(() -> wrong(text, "Give numbers, as in 1,2,5 or 1:5:9")));
    }
    if (range
        && !(numbers.size() == 3
            && numbers.get(2) >= 2
            && numbers.get(2) <= MOST
            && numbers.get(2) % 1 == 0)) {
      throw wrong(text, "Write FROM:TO:COUNT, with a count from 2 to " + MOST);
    }
    List<Double> values =
        range
            ? evenly(field, numbers.get(0), numbers.get(1), numbers.get(2).intValue()).values()
            : numbers;
    return new Sweep(
        field,
        values.stream()
            .map(value -> field.usualUnit().map(unit -> unit.toInternal(value)).orElse(value))
            .toList());
  }

  /** Words one of its values for a row. */
  String name(double value) {
    return field.column()
        + "="
        + Figures.of(field.usualUnit().map(unit -> unit.fromInternal(value)).orElse(value), 12);
  }

  static Sweep evenly(Field field, double from, double to, int count) {
    return new Sweep(
        field,
        IntStream.range(0, count)
            .mapToObj(i -> from + (to - from) * i / Math.max(1, count - 1))
            .toList());
  }

  private static Failure wrong(String text, String remedy) {
    return new Failure(Exit.USAGE, "cannot sweep \"" + text + "\". " + remedy);
  }
}
