package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crackcurve.assessment.load.Block;
import org.crackcurve.assessment.load.Rainflow;
import org.crackcurve.assessment.load.Spectrum;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseFile;
import org.crackcurve.read.CaseHead;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;

/**
 * A file of blocks, or a sequence of loads.
 *
 * @param kind what its loads are: {@code MAX_STRESS} for MPa, {@code MAX_LOAD} for N, or {@code
 *     MAX_FACTOR} for multiples of a case's own load
 */
record SpectrumFile(Spectrum spectrum, Field kind) {
  /** The columns of one kind of load. */
  private record Columns(Field max, Field min, Field sequence) {}

  private static final List<Columns> KINDS =
      List.of(
          new Columns(Field.MAX_STRESS, Field.MIN_STRESS, Field.STRESS),
          new Columns(Field.MAX_LOAD, Field.MIN_LOAD, Field.FORCE),
          new Columns(Field.MAX_FACTOR, Field.MIN_FACTOR, Field.FACTOR));

  static final List<Field> FIELDS =
      Stream.concat(
              Stream.of(Field.CYCLES, Field.BLOCK_CYCLES, Field.R),
              KINDS.stream().flatMap(kind -> Stream.of(kind.max(), kind.min(), kind.sequence())))
          .toList();

  static SpectrumFile read(CaseFile table) throws BadInput, IOException {
    CaseHead head = table.head();
    List<Columns> blocks = KINDS.stream().filter(kind -> head.gives(kind.max())).toList();
    List<Columns> sequences = KINDS.stream().filter(kind -> head.gives(kind.sequence())).toList();
    if (blocks.size() + sequences.size() != 1
        || (blocks.isEmpty()
            && Stream.of(Field.CYCLES, Field.BLOCK_CYCLES, Field.R).anyMatch(head::gives))) {
      throw new IllegalArgumentException(
          "a spectrum has blocks, with cycles, one of max_stress_mpa, max_load_kn and max_factor,"
              + " and its minimum or r; or else a sequence, with only one of stress_mpa, load_kn"
              + " and factor");
    }
    Columns kind = blocks.isEmpty() ? sequences.get(0) : blocks.get(0);
    List<Block> pass =
        blocks.isEmpty()
            ? Rainflow.count(
                table.readAll(row -> row.number(kind.sequence())).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray())
            : table.readAll(row -> block(row, kind));
    if (pass.isEmpty()) {
      throw new IllegalArgumentException(
          "the spectrum has no cycle. Give loads that rise and fall");
    }
    return new SpectrumFile(new Spectrum(pass), kind.max());
  }

  private static Block block(CaseRow row, Columns kind) throws BadInput {
    double max = row.number(kind.max());
    double min =
        row.oneOf(kind.min(), Field.R).equals(Optional.of(Field.R))
            ? max * row.number(Field.R)
            : row.number(kind.min());
    if (min > max) {
      throw CrackColumns.fault("the block's minimum is above its maximum. Correct it");
    }
    return new Block(
        max, min, row.positive(row.oneOf(Field.CYCLES, Field.BLOCK_CYCLES).orElse(Field.CYCLES)));
  }
}
