package org.crackcurve.exchange;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crackcurve.curve.Coefficient;
import org.crackcurve.curve.Coefficients;
import org.crackcurve.curve.Correlation;
import org.crackcurve.curve.Coverage;
import org.crackcurve.curve.DataRange;
import org.crackcurve.curve.Estimate;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.Law;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.curve.Term;
import org.jspecify.annotations.Nullable;

/**
 * The content of a material's file, part for part. Each part checks itself as it is made, so that
 * the parser can name the line of a fault. A value that is not marked as optional is required.
 */
record MaterialJson(String material, boolean synthetic, Range range, List<LawPart> laws) {
  MaterialJson {
    require(!material.isBlank(), "the material has no name. Give it one");
    require(!laws.isEmpty(), "the list of laws is empty. Export the material again");
    requireOnce(laws.stream().map(LawPart::law).toList());
  }

  static MaterialJson of(Material material) {
    MaterialCurve first = material.first();
    DataRange range = first.range();
    return new MaterialJson(
        material.name(),
        first.synthetic(),
        new Range(
            Span.of(range.r()),
            Span.orNull(range.thickness()),
            Span.of(range.kmax()),
            Span.orNull(range.rate()),
            range.defaultThickness(),
            range.coverage().stream()
                .map(
                    one ->
                        new Tested(
                            Span.of(one.r()),
                            Span.orNull(one.thickness()),
                            Span.of(one.kmax()),
                            Span.orNull(one.rate())))
                .toList()),
        material.laws().values().stream().map(LawPart::of).toList());
  }

  List<MaterialCurve> curves() {
    DataRange data =
        new DataRange(
            range.r().interval(),
            Span.orNull(range.thicknessMm()),
            range.kmax().interval(),
            Span.orNull(range.rate()),
            range.thicknessDefaultMm(),
            range.coverage().stream()
                .map(
                    one ->
                        new Coverage(
                            one.r().interval(),
                            Span.orNull(one.thicknessMm()),
                            one.kmax().interval(),
                            Span.orNull(one.rate())))
                .toList());
    return laws.stream()
        .map(
            one ->
                new MaterialCurve(
                    material,
                    find(Law.class, one.law()),
                    Value.together(one.coefficients()),
                    one.correlations().stream().map(Pair::read).toList(),
                    data,
                    synthetic,
                    one.notes()))
        .toList();
  }

  /** A range of values. */
  record Span(double min, double max) {
    Span {
      require(min <= max && Double.isFinite(max - min), "min must not exceed max. Correct them");
    }

    static Span of(Interval range) {
      return new Span(range.min(), range.max());
    }

    static @Nullable Span orNull(@Nullable Interval range) {
      return range == null ? null : of(range);
    }

    static @Nullable Interval orNull(@Nullable Span span) {
      return span == null ? null : span.interval();
    }

    Interval interval() {
      return new Interval(min, max);
    }
  }

  /** Conditions that were tested together. */
  record Tested(
      Span r,
      @JsonSetter(nulls = Nulls.SET) @Nullable Span thicknessMm,
      @JsonProperty("kmax_mpa_sqrt_m") Span kmax,
      @JsonSetter(nulls = Nulls.SET)
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @JsonProperty("dadn_m_per_cycle")
          @Nullable Span rate) {
    Tested {
      requirePossible(r, thicknessMm, kmax);
    }
  }

  /** What the data cover. */
  record Range(
      Span r,
      @JsonSetter(nulls = Nulls.SET) @Nullable Span thicknessMm,
      @JsonProperty("kmax_mpa_sqrt_m") Span kmax,
      @JsonSetter(nulls = Nulls.SET) @JsonProperty("dadn_m_per_cycle") @Nullable Span rate,
      @JsonSetter(nulls = Nulls.SET) @Nullable Double thicknessDefaultMm,
      List<Tested> coverage) {
    Range {
      requirePossible(r, thicknessMm, kmax);
      require(rate == null || rate.min() > 0, "the rates must be positive. Correct the range");
      require(
          thicknessDefaultMm == null
              || (thicknessDefaultMm > 0 && Double.isFinite(thicknessDefaultMm)),
          "thickness_default_mm must be positive, or null. Correct it");
    }
  }

  /** One law of the material. */
  record LawPart(
      String law, List<String> notes, List<Value> coefficients, List<Pair> correlations) {
    LawPart {
      Law stated = find(Law.class, law);
      require(!coefficients.isEmpty(), "the law has no coefficients. Export the material again");
      requireOnce(coefficients.stream().map(Value::name).toList());
      Term needed = Law.STANDARD.contains(stated) ? Term.valueOf(stated.name()) : Term.PARIS_LINE;
      require(
          Value.together(coefficients).has(needed),
          "these coefficients are not those of the " + law + " law. Correct its name");
    }

    static LawPart of(MaterialCurve curve) {
      return new LawPart(
          curve.law().id(),
          curve.notes(),
          curve.coefficients().estimates().entrySet().stream()
              .map(one -> Value.of(one.getKey(), one.getValue()))
              .toList(),
          curve.correlations().stream()
              .map(pair -> new Pair(pair.one().id(), pair.other().id(), pair.value()))
              .toList());
    }
  }

  /** A coefficient, as in its table. */
  record Value(
      String name,
      double value,
      String unit,
      @JsonSetter(nulls = Nulls.SET) @Nullable Double standardError,
      String origin,
      int recordCount,
      String note) {
    Value {
      Coefficient coefficient = find(Coefficient.class, name);
      coefficient.validate(value);
      find(Estimate.Origin.class, origin);
      require(
          unit.equals(coefficient.unit()),
          name + " is in \"" + unit + "\". Convert it to \"" + coefficient.unit() + "\"");
      require(
          standardError == null || (standardError >= 0 && Double.isFinite(standardError)),
          "the standard error of " + name + " must be zero or positive, or null. Correct it");
    }

    static Value of(Coefficient name, Estimate one) {
      return new Value(
          name.id(),
          one.value(),
          name.unit(),
          one.standardError(),
          one.origin().id(),
          one.records(),
          one.note());
    }

    static Coefficients together(List<Value> values) {
      Map<Coefficient, Estimate> estimates = new EnumMap<>(Coefficient.class);
      values.forEach(
          one ->
              estimates.put(
                  find(Coefficient.class, one.name),
                  new Estimate(
                      one.value,
                      one.standardError,
                      find(Estimate.Origin.class, one.origin),
                      one.recordCount,
                      one.note)));
      return new Coefficients(estimates);
    }
  }

  /** A correlation, as in its table. */
  record Pair(String name, String otherName, double correlation) {
    Pair {
      find(Coefficient.class, name);
      find(Coefficient.class, otherName);
      require(
          new Interval(-1, 1).contains(correlation), "a correlation lies from -1 to 1. Correct it");
    }

    Correlation read() {
      return new Correlation(
          find(Coefficient.class, name), find(Coefficient.class, otherName), correlation);
    }
  }

  private static <E extends Enum<E> & Identified> E find(Class<E> type, String id) {
    return Identified.find(type, id)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\""
                        + id
                        + "\" is not known. Write one of "
                        + Identified.listed(List.of(type.getEnumConstants()))));
  }

  private static void requirePossible(Span r, @Nullable Span thickness, Span kmax) {
    require(
        r.max() < 1 && kmax.min() > 0 && (thickness == null || thickness.min() > 0),
        "R must be below 1, and thickness and Kmax positive. Correct the range");
  }

  private static void requireOnce(List<String> names) {
    Set<String> seen = new HashSet<>();
    names.forEach(name -> require(seen.add(name), name + " is given twice. Keep one"));
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
