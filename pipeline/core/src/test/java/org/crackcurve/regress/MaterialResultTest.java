package org.crackcurve.regress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.PublishedMaterials;
import org.crackcurve.model.Points;
import org.junit.jupiter.api.Test;

class MaterialResultTest {
  private static final FitError CLOSE = new FitError(100, 1);
  private static final FitError FAR = new FitError(10, 3.6);

  @Test
  void errorsPoolByPointsAndAGoodFitHasNoNote() {
    MaterialResult result = of(CLOSE, new FitError(300, 15));
    assertEquals(0.2, result.error().rms(), 1e-12);
    assertEquals(List.of(), result.curve().notes());
  }

  @Test
  void aMissedRecordIsNotedEvenWhenTheWholeFitIsGood() {
    assertTrue(of(CLOSE, FAR).curve().notes().get(0).contains("misses 1 of its 2 records"));
    assertTrue(of(FAR).curve().notes().get(0).contains("by a factor of 4"));
  }

  @Test
  void oneErrorCountsAsOneDecadeAtMost() {
    Curve curve = PublishedMaterials.t6().at(5.0, 0.1);
    Points points =
        Points.of(
            List.of(
                new Points.Point(10, 1000 * curve.rate(10), 1),
                new Points.Point(12, curve.rate(12), 2)));
    assertEquals(Math.sqrt(0.5), FitError.of(points, curve).rms(), 1e-9);
  }

  private static MaterialResult of(FitError... errors) {
    return MaterialResult.of(PublishedMaterials.t6(), "7075", List.of(errors), List.of());
  }
}
