package org.crackcurve.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.reduce.Setup;
import org.crackcurve.reduce.Specimen;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The crack that one row gives, on one or more faces and tips.
 *
 * @param length their mean in mm: for a middle crack, the half length
 * @param uneven whether they differ by more than the standard allows
 */
record CrackCells(double length, boolean uneven) {
  /** The most by which two faces may differ, in thicknesses, and two tips, in widths. */
  private static final double FACES = 0.25;

  private static final double TIPS = 0.025;

  static CrackCells read(Layout layout, List<String> cells, Setup setup, @Nullable Double thickness)
      throws BadInput {
    boolean whole = !layout.hasColumn(Field.A);
    boolean middle = setup.specimen() == Specimen.MT;
    if (whole && !middle) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          "2a is the length of a middle crack, and the specimen is "
              + setup.specimen().symbol()
              + ". Correct one of the two");
    }
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    boolean tips = false;
    for (Column column : layout.columns(whole ? Field.TWO_A : Field.A)) {
      if (column.cell(cells).isEmpty()) {
        throw new BadInput(
            Fault.Code.BAD_NUMBER,
            "the "
                + Stated.quote(column.title())
                + " cell is empty. Fill it in, or remove the row");
      }
      lengths.accept(column.value(cells).measure() / (whole ? 2 : 1));
      tips |= middle && column.heading().part().kind() == Heading.Part.Kind.TIP;
    }
    if (!(lengths.getMin() > 0 && setup.specimen().alpha(lengths.getMax(), setup.width()) < 1)) {
      throw new BadInput(
          Fault.Code.OUTSIDE_SOLUTION,
          "the crack length is not between 0 and "
              + (middle ? "half " : "")
              + "the width of "
              + Figures.of(setup.width())
              + " mm. Check both units"
              + (middle
                  ? ". For M(T), a is half the crack: call a column of whole lengths 2a"
                  : ""));
    }
    double spread = lengths.getMax() - lengths.getMin();
    return new CrackCells(
        lengths.getAverage(),
        tips ? spread > TIPS * setup.width() : thickness != null && spread > FACES * thickness);
  }
}
