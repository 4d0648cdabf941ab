package org.crackcurve.read;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What a table is for, which decides what makes a header and which of its fields count. */
enum Purpose {
  /** Rates against K. */
  RATES,
  /** Crack lengths against cycles. */
  READINGS,
  /** Lives against stress. */
  STRESS_LIFE,
  /** Conditions at which to evaluate a curve. */
  CASES,
  /** Cracks to assess, or the loads and stresses that they refer to. */
  ASSESSMENT;

  private static final Set<Field> COUNTS = EnumSet.of(Field.CYCLES, Field.LIFE);
  private static final Set<Field> STRESSES =
      EnumSet.of(
          Field.STRESS_AMPLITUDE,
          Field.STRESS_RANGE,
          Field.MAX_STRESS,
          Field.SECTION_STRESS_RANGE,
          Field.SECTION_MAX_STRESS,
          Field.LOAD);

  /** Reads the key of a line above such a table. */
  Optional<Heading> key(String written) {
    return this == ASSESSMENT ? Headings.ofCase(written) : Headings.plain(written);
  }

  /** Returns whether a number in this field's column tells a row from other lines. */
  boolean marksRows(Field field) {
    return switch (this) {
      case RATES -> field.kind() == Field.Kind.RATE;
      case READINGS -> field.kind() == Field.Kind.READING;
      case CASES -> field == Field.KMAX || field == Field.DELTA_K || field == Field.R;
      case STRESS_LIFE -> COUNTS.contains(field) || STRESSES.contains(field);
      case ASSESSMENT -> field.isNumeric();
    };
  }

  boolean isMetBy(Set<Field> columns) {
    return switch (this) {
      case RATES -> columns.contains(Field.DADN) && any(columns, Field.DELTA_K, Field.KMAX);
      case READINGS ->
          any(columns, Field.CYCLES, Field.BLOCK_CYCLES) && any(columns, Field.A, Field.TWO_A);
      case STRESS_LIFE ->
          !Collections.disjoint(columns, COUNTS) && !Collections.disjoint(columns, STRESSES);
      case CASES, ASSESSMENT -> columns.stream().anyMatch(this::marksRows);
    };
  }

  boolean uses(Field field) {
    Field.Kind kind = field.kind();
    return kind == Field.Kind.CONDITION
        || switch (this) {
          case RATES, CASES -> kind == Field.Kind.RATE;
          case READINGS -> kind != Field.Kind.RATE && kind != Field.Kind.STRESS_LIFE;
          case STRESS_LIFE ->
              kind == Field.Kind.STRESS_LIFE || marksRows(field) || field == Field.MIN_STRESS;
          case ASSESSMENT -> true;
        };
  }

  private static boolean any(Set<Field> columns, Field one, Field other) {
    return columns.contains(one) || columns.contains(other);
  }
}
