package org.crackcurve.assessment.intensity;

import java.util.Optional;
import org.crackcurve.locate.Shape;
import org.crackcurve.reduce.Specimen;

/**
 * The crack of a test specimen, by the solution that the data reduction uses.
 *
 * @param thickness which only a stress field needs
 * @param load P/(B·W) in MPa
 */
public record SpecimenCrack(Specimen specimen, double width, double thickness, double load)
    implements Crack {
  /** The distance of an ESE(T)'s load line from its cracked edge, in widths. */
  private static final double ECCENTRIC = 0.2;

  @Override
  public Shape shape() {
    return Shape.ONE_LENGTH;
  }

  @Override
  public Tips intensity(Tips size) {
    return new Tips(specimen.intensity(load, size.a(), width), 0);
  }

  @Override
  public Tips intensity(StressField field, Tips size) {
    return specimen == Specimen.MT
        ? new Tips(CentreWeight.intensity(field, size.a(), thickness, width), 0)
        : Crack.super.intensity(field, size);
  }

  @Override
  public Tips reach(Tips size) {
    return new Tips(thickness, size.a());
  }

  @Override
  public Optional<String> outside(Tips size) {
    return Range.of(specimen).outside(specimen.alpha(size.a(), width));
  }

  @Override
  public double netStress(Tips size) {
    double alpha = specimen.alpha(size.a(), width);
    double ligament = 1 - alpha;
    // The arm of the load about the middle of the ligament, in widths.
    double arm =
        switch (specimen) {
          case MT -> 0;
          case SENT -> alpha / 2;
          case CT -> alpha + ligament / 2;
          case ESET -> alpha + ligament / 2 - ECCENTRIC;
          case SEB -> Specimen.SPAN / 4;
        };
    return Plate.collapse(
        specimen == Specimen.SEB ? 0 : load / ligament, 6 * load * arm / (ligament * ligament));
  }
}
