package org.crackcurve.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Curve;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.PublishedMaterials;
import org.crackcurve.locate.Located;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Points;
import org.crackcurve.model.TestRecord;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.FamilyFit;
import org.crackcurve.regress.FitError;
import org.crackcurve.regress.RecordResult;
import org.crackcurve.screen.LocalScreening;
import org.crackcurve.screen.Screened;
import org.crackcurve.synth.Synthesiser;

/** Makes records and takes them through the stages in memory, as the Spark job does. */
public final class Records {
  /** The curves by material, and every record's result in the order given. */
  public record Outcome(Map<String, MaterialCurve> curves, List<RecordResult> records) {
    public MaterialCurve only() {
      assertEquals(1, curves.size(), "materials with a curve");
      return curves.values().iterator().next();
    }

    public double error(String material) {
      return records.stream()
          .filter(result -> result.fit() != null && result.screened().material().equals(material))
          .map(result -> result.fit().error())
          .reduce(FitError.NONE, FitError::plus)
          .rms();
    }
  }

  private static int made;

  private Records() {}

  public static Conditions conditions(String material, Double thickness, double r) {
    return inFamily("", material, thickness, r);
  }

  public static Conditions inFamily(String family, String material, Double thickness, double r) {
    return new Conditions(material, family, r, thickness, "", "", "", "", 1, true);
  }

  public static TestRecord of(Conditions conditions, Points points) {
    String name = String.format(Locale.ROOT, "%06d", ++made);
    return new TestRecord(
        name, name, name + ".csv", 2, points.size(), conditions, points, Set.of(), null);
  }

  /** Draws points from log10 rate as a function of Kmax, evenly spaced in log Kmax. */
  public static Points draw(
      DoubleUnaryOperator logRate, double from, double to, int n, double noise, Random random) {
    List<Points.Point> points = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double k = from * Math.pow(to / from, n == 1 ? 0 : i / (n - 1.0));
      points.add(
          new Points.Point(
              k, Math.pow(10, logRate.applyAsDouble(k) + noise * random.nextGaussian()), i + 2));
    }
    return Points.of(points);
  }

  /** Draws from rate = 1e-10·Kmax^slope. */
  public static Points powerLaw(
      double slope, double from, double to, int n, double noise, Random random) {
    return draw(k -> -10 + slope * Math.log10(k), from, to, n, noise, random);
  }

  /** Draws 200 points with 0.03 decades of noise, between two rates of a curve. */
  public static TestRecord from(
      MaterialCurve truth, Conditions c, double slowest, double fastest, Random random) {
    Curve curve = truth.at(c.thickness(), c.r());
    Interval kmax =
        Synthesiser.window(curve, new Interval(2.5, 63), new Interval(slowest, fastest))
            .orElseThrow();
    return of(c, new Synthesiser(200, 0.03).draw(curve, kmax, random));
  }

  public static TestRecord whole(MaterialCurve truth, Conditions conditions, Random random) {
    return from(truth, conditions, 1e-10, 1e-4, random);
  }

  /** Returns 7075-T6 with some coefficients multiplied. */
  public static MaterialCurve scaled(Map<Coefficient, Double> factors) {
    MaterialCurve t6 = PublishedMaterials.t6();
    Map<Coefficient, Estimate> changes = new EnumMap<>(Coefficient.class);
    factors.forEach(
        (name, factor) ->
            changes.put(name, Estimate.fitted(t6.coefficients().get(name) * factor, 1)));
    return t6.with(t6.coefficients().with(changes));
  }

  public static Outcome fit(List<TestRecord> records) {
    List<Screened> screened = LocalScreening.screen(records);
    Map<String, MaterialCurve> curves = new TreeMap<>();
    Map<String, Located> located = new HashMap<>();
    for (List<Screened> family :
        screened.stream()
            .filter(one -> one.record().accepted())
            .collect(Collectors.groupingBy(one -> one.record().conditions().family()))
            .values()) {
      List<Evidence> alone = family.stream().map(Evidence::of).toList();
      FamilyFit guide = FamilyFit.guide(alone);
      List<Evidence> placed = alone.stream().map(evidence -> evidence.placedBy(guide)).toList();
      placed.forEach(evidence -> located.put(evidence.fingerprint(), evidence.located()));
      curves.putAll(guide.refit(placed).curves());
    }
    return new Outcome(
        curves,
        screened.stream()
            .map(
                one ->
                    one.record().accepted()
                        ? RecordResult.of(
                            one, located.get(one.fingerprint()), curves.get(one.material()))
                        : new RecordResult(one, null))
            .toList());
  }
}
