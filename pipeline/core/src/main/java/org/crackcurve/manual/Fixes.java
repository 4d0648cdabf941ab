package org.crackcurve.manual;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Estimate;
import org.crackcurve.fit.Fixed;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Place;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.crackcurve.read.InputFile;
import org.crackcurve.screen.Naming;

/**
 * The coefficients that {@code dataset.yaml} files fix, matched with materials.
 *
 * @param rejects the lines that are not followed
 */
public record Fixes(Map<String, Fixed> byFamily, List<Reject> rejects) {
  /** A material of which a file holds an accepted record. */
  public record Use(String source, String material, String family) implements Serializable {
    public static List<Use> among(List<TestRecord> records) {
      return records.stream()
          .filter(TestRecord::accepted)
          .map(
              record ->
                  new Use(
                      record.source(),
                      record.conditions().material(),
                      record.conditions().family()))
          .distinct()
          .toList();
    }
  }

  /** One value to be decided: a material's own, or with no material its whole family's. */
  private record Slot(String family, String material, Coefficient coefficient) {}

  /** Returns the lines that stand above each file that has any, the winning ones last. */
  public static Map<String, List<Fix>> above(List<InputFile> files, List<Fix> fixes) {
    // Within one file, a line under a material's name comes last, and so wins.
    List<Fix> sorted =
        fixes.stream().sorted(Comparator.comparing(fix -> !fix.material().isEmpty())).toList();
    return DatasetLines.above(files, sorted, Fix::place);
  }

  /**
   * Gives each material what the lines {@link #above} its records say.
   *
   * @param fixes the lines that are rejected if they reach no record
   */
  public static Fixes of(Map<String, List<Fix>> above, List<Fix> fixes, Collection<Use> uses) {
    Set<Fix> reaching = new HashSet<>();
    Map<Slot, Set<Fix>> slots = slots(above, uses, reaching);
    Map<Place, Reject> rejects = new TreeMap<>(Place.ORDER);
    for (Fix fix : fixes) {
      if (!reaching.contains(fix)) {
        rejects.put(fix.place(), unmatched(fix));
      }
    }
    Map<String, Map<String, Map<Coefficient, Estimate>>> chosen = new HashMap<>();
    slots.forEach(
        (slot, candidates) -> {
          List<Fix> sorted =
              candidates.stream().sorted(Comparator.comparing(Fix::place, Place.ORDER)).toList();
          if (sorted.stream().map(Fix::value).distinct().count() > 1) {
            sorted.forEach(fix -> rejects.put(fix.place(), contradicted(fix, sorted)));
            return;
          }
          Fix fix = sorted.get(0);
          Estimate estimate =
              new Estimate(
                  fix.value(), null, Estimate.Origin.MANUAL, 0, "fixed in " + fix.place().text());
          uses.stream()
              .filter(use -> slot(use, fix).equals(slot))
              .forEach(
                  use ->
                      chosen
                          .computeIfAbsent(use.family(), family -> new HashMap<>())
                          .computeIfAbsent(use.material(), material -> new HashMap<>())
                          .put(fix.coefficient(), estimate));
        });
    Map<String, Fixed> byFamily = new HashMap<>();
    chosen.forEach((family, byMaterial) -> byFamily.put(family, new Fixed(byMaterial)));
    return new Fixes(byFamily, List.copyOf(rejects.values()));
  }

  public Fixed of(String family) {
    return byFamily.getOrDefault(family, Fixed.NONE);
  }

  /**
   * Returns the lines that hold for each slot, and notes in {@code reaching} all that reach one.
   */
  private static Map<Slot, Set<Fix>> slots(
      Map<String, List<Fix>> above, Collection<Use> uses, Set<Fix> reaching) {
    Map<Slot, Set<Fix>> slots = new HashMap<>();
    for (Use use : uses) {
      Map<Coefficient, Fix> nearest = new EnumMap<>(Coefficient.class);
      above.getOrDefault(use.source(), List.of()).stream()
          .filter(
              fix -> fix.material().isEmpty() || Naming.isFormOf(use.material(), fix.material()))
          .forEach(
              fix -> {
                reaching.add(fix);
                nearest.put(fix.coefficient(), fix);
              });
      nearest
          .values()
          .forEach(fix -> slots.computeIfAbsent(slot(use, fix), s -> new HashSet<>()).add(fix));
    }
    return slots;
  }

  private static Slot slot(Use use, Fix fix) {
    return new Slot(
        use.family(), fix.coefficient().perMaterial() ? use.material() : "", fix.coefficient());
  }

  private static Reject unmatched(Fix fix) {
    return fix.place()
        .reject(
            "",
            new Fault(
                Fault.Code.UNMATCHED_OVERRIDE,
                "no accepted record"
                    + (fix.material().isEmpty() ? "" : " of \"" + fix.material() + "\"")
                    + " lies under this file, so "
                    + fix.coefficient().id()
                    + " is fixed for nothing. Check the name and the folder, or remove the line"));
  }

  private static Reject contradicted(Fix fix, List<Fix> rivals) {
    Fix other = rivals.stream().filter(one -> one.value() != fix.value()).findFirst().orElseThrow();
    return fix.place()
        .reject(
            "",
            new Fault(
                Fault.Code.BAD_OVERRIDE,
                other.place().text()
                    + " gives the same material or family another "
                    + fix.coefficient().id()
                    + ", so it is fitted instead. Keep one"));
  }
}
