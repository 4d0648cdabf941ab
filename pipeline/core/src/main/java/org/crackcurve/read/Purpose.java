package org.crackcurve.read;

import java.util.Optional;
import java.util.Set;

/** What a table is for, which decides what makes a header and which of its fields count. */
enum Purpose {
  /** Rates against K. */
  RATES,
  /** Crack lengths against cycles. */
  READINGS,
  /** Conditions at which to evaluate a curve. */
  CASES,
  /** Cracks to assess, or the loads and stresses that they refer to. */
  ASSESSMENT;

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
      case ASSESSMENT -> field.isNumeric();
    };
  }

  boolean isMetBy(Set<Field> columns) {
    return switch (this) {
      case RATES -> columns.contains(Field.DADN) && any(columns, Field.DELTA_K, Field.KMAX);
      case READINGS ->
          any(columns, Field.CYCLES, Field.BLOCK_CYCLES) && any(columns, Field.A, Field.TWO_A);
      case CASES, ASSESSMENT -> columns.stream().anyMatch(this::marksRows);
    };
  }

  boolean uses(Field field) {
    return this == ASSESSMENT
        || field.kind() == Field.Kind.CONDITION
        || (field.kind() == Field.Kind.RATE) == (this != READINGS);
  }

  private static boolean any(Set<Field> columns, Field one, Field other) {
    return columns.contains(one) || columns.contains(other);
  }
}
