package org.crackcurve.jobs.export;

import java.util.ArrayList;
import java.util.List;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.Term;

/** The warnings that go with a material wherever its curve goes. */
public final class Cautions {
  private Cautions() {}

  /** Returns what the user of a material's curve must be told, whatever the conditions. */
  public static List<String> of(MaterialCurve material, boolean withBand) {
    List<String> cautions = new ArrayList<>();
    if (material.synthetic()) {
      cautions.add(material.name() + " is fitted to synthetic records.");
    }
    for (Estimate.Origin origin : List.of(Estimate.Origin.ASSUMED, Estimate.Origin.MANUAL)) {
      List<Coefficient> some =
          material.coefficients().from(origin).stream()
              .filter(one -> withBand || one.term() != Term.SCATTER)
              .toList();
      if (!some.isEmpty()) {
        cautions.add(
            material.name() + " has " + origin.id() + " coefficients: " + Identified.listed(some));
      }
    }
    if (withBand && !material.coefficients().has(Term.SCATTER)) {
      cautions.add(
          material.name()
              + " has no prediction band: "
              + (material.law() == Law.REGRESSION
                  ? "the plain regression has none"
                  : "its run is of an older format. Run it again"));
    }
    material.notes().forEach(note -> cautions.add(material.name() + ": " + note));
    return cautions;
  }
}
