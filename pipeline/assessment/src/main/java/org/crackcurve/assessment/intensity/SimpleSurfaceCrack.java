package org.crackcurve.assessment.intensity;

import java.util.Optional;
import org.crackcurve.locate.Shape;
import org.crackcurve.numerics.Polynomial;

/**
 * The first method of Ríos Murillo 2010: K = 1.12·S·√(πa/Φ) for a surface crack that keeps its
 * shape. Width and thickness have no effect on K.
 *
 * @param aspect a/c
 */
public record SimpleSurfaceCrack(Plate plate, double aspect) implements Crack {
  private static final Range ASPECT = Range.between("a/c", 0, 1);

  @Override
  public Shape shape() {
    return Shape.ONE_LENGTH;
  }

  @Override
  public Tips intensity(Tips size) {
    return new Tips(
        1.12
            * plate.tension()
            * Crack.root(size.a() / Polynomial.at(aspect / 2, 1.0047, -0.1043, 6.793, -2.0384)),
        0);
  }

  @Override
  public Optional<String> outside(Tips size) {
    return ASPECT
        .outside(aspect)
        .or(() -> Ellipse.DEPTH.outside(size.a() / plate.thickness()))
        .or(() -> SurfaceCrack.LENGTH.outside(2 * size.a() / aspect / plate.width()));
  }

  @Override
  public Optional<String> doubt(Tips size) {
    return Optional.of(
        "the simple method leaves out the effects of width, thickness and a changing shape");
  }

  @Override
  public double netStress(Tips size) {
    return new SurfaceCrack(plate).netStress(new Tips(size.a(), size.a() / aspect));
  }
}
