package org.crackcurve.curve;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A consistent set of coefficients: the Paris line, and whichever other zones exist. */
public record Coefficients(Map<Coefficient, Estimate> estimates) implements Serializable {
  /** Throws {@link IllegalArgumentException} for an impossible value or an incomplete zone. */
  public Coefficients {
    Set<Zone> zones = EnumSet.of(Zone.PARIS_1);
    estimates.forEach(
        (coefficient, estimate) -> {
          coefficient.validate(estimate.value());
          zones.add(coefficient.zone());
        });
    if (zones.contains(Zone.LOWER_LINE)) {
      zones.add(Zone.INFLEXION);
    }
    for (Coefficient coefficient : Coefficient.values()) {
      if (zones.contains(coefficient.zone()) && !estimates.containsKey(coefficient)) {
        throw new IllegalArgumentException(
            "the " + coefficient.zone().id() + " zone also needs " + coefficient.id());
      }
    }
    estimates = Collections.unmodifiableMap(new EnumMap<>(estimates));
  }

  /** Returns a coefficient's value. Throws if its zone does not exist. */
  public double get(Coefficient coefficient) {
    Estimate estimate = estimates.get(coefficient);
    if (estimate == null) {
      throw new IllegalArgumentException("the curve has no " + coefficient.id());
    }
    return estimate.value();
  }

  public boolean has(Zone zone) {
    Zone defining = zone == Zone.PARIS_2 ? Zone.TRANSITION : zone;
    return estimates.keySet().stream().anyMatch(coefficient -> coefficient.zone() == defining);
  }

  public List<Zone> zones() {
    return Arrays.stream(Zone.values()).filter(this::has).toList();
  }

  public List<Coefficient> assumed() {
    return estimates.entrySet().stream()
        .filter(entry -> entry.getValue().origin() == Estimate.Origin.ASSUMED)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns whether any law moves with thickness. */
  public boolean dependOnThickness() {
    return Stream.of(
            Coefficient.TRANSITION_CT, Coefficient.ONSET_CKC, Coefficient.FKC_B, Coefficient.FKC_C)
        .anyMatch(coefficient -> estimates.containsKey(coefficient) && get(coefficient) != 0);
  }

  /** Returns a copy with {@code changes} added or replaced. */
  public Coefficients with(Map<Coefficient, Estimate> changes) {
    Map<Coefficient, Estimate> copy = new EnumMap<>(estimates);
    copy.putAll(changes);
    return new Coefficients(copy);
  }
}
