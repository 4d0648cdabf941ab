package org.crackcurve.assessment.cases;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crackcurve.assessment.notch.Arrest;
import org.crackcurve.assessment.notch.NotchMethod;
import org.crackcurve.assessment.notch.NotchedPart;
import org.crackcurve.assessment.notch.Resistance;
import org.crackcurve.stresslife.Basis;
import org.crackcurve.stresslife.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A notched limit to compute.
 *
 * @param measure of every stress, or null if it is not stated
 * @param areas net over gross, or NaN
 * @param plainLimit the one that Kf is counted from
 */
public record NotchCase(
    NotchedPart part,
    NotchMethod method,
    boolean compared,
    @Nullable Measure measure,
    Basis basis,
    double areas,
    double plainLimit,
    List<String> assumptions)
    implements Case {
  /** What the Kitagawa-Takahashi diagram of a case shows. */
  public record Diagram(
      Resistance material,
      String stress,
      NotchMethod method,
      double limit,
      @Nullable Arrest arrest,
      List<String> notes)
      implements Serializable {}

  static List<Output> outputs(boolean compared) {
    return Stream.concat(
            Stream.of(
                Output.number("fatigue_limit_mpa"),
                Output.number("kf"),
                Output.number("kt_used"),
                Output.text("limit_measure"),
                Output.text("limit_basis"),
                Output.number("net_limit_mpa"),
                Output.number("gross_limit_mpa"),
                Output.number("arrested_crack_mm"),
                Output.number("critical_distance_mm")),
            others(compared).map(one -> Output.number(one.id() + "_mpa")))
        .toList();
  }

  @Override
  public Answer solve() {
    NotchedPart.Limit own = part.limit(method);
    double limit = own.stress();
    Arrest arrest = own.arrest();
    List<String> notes = new ArrayList<>(own.notes());
    notes.addAll(assumptions);
    List<@Nullable Object> results =
        new ArrayList<>(
            Arrays.<@Nullable Object>asList(
                limit,
                plainLimit / limit,
                part.kt(),
                measure == null ? Basis.UNSTATED.id() : measure.id(),
                basis.id(),
                on(Basis.NET, limit, limit / areas),
                on(Basis.GROSS, limit, limit * areas),
                arrest == null ? null : arrest.highest().length(),
                part.material().length()));
    String stress =
        ((basis == Basis.UNSTATED ? "nominal" : basis.id())
                + " stress "
                + (measure == null ? "" : measure.id()))
            .strip();
    Diagram diagram =
        new Diagram(part.material(), stress, method, limit, arrest, List.copyOf(notes));
    others(compared)
        .forEach(
            other -> results.add(other == method ? Double.valueOf(limit) : beside(other, notes)));
    return new Answer(results, String.join("; ", notes), cautions(), diagram);
  }

  private @Nullable Double beside(NotchMethod other, List<String> notes) {
    String name = other.id().replace('_', '-') + ": ";
    try {
      NotchedPart.Limit limit = part.limit(other);
      limit.notes().forEach(note -> notes.add(name + note));
      return limit.stress();
    } catch (IllegalArgumentException e) {
      notes.add(name + e.getMessage());
      return null;
    }
  }

  private @Nullable Double on(Basis wanted, double limit, double converted) {
    return basis == wanted
        ? Double.valueOf(limit)
        : basis == Basis.UNSTATED || Double.isNaN(converted) ? null : converted;
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (measure == null) {
      cautions.add(
          "No measure is given, so the plain limit and threshold must both be ranges or both"
              + " amplitudes, as the result is");
    }
    if (basis == Basis.UNSTATED) {
      cautions.add(
          "No stress_basis is given, so the result is net or gross as the profile or Kt is");
    }
    if (method == NotchMethod.NR_ONE_STEP) {
      cautions.add(
          "nr-one-step ignores the free surface, and can be a tenth too high at a blunt notch");
    }
    return cautions;
  }

  private static Stream<NotchMethod> others(boolean compared) {
    return compared ? Arrays.stream(NotchMethod.values()) : Stream.empty();
  }
}
