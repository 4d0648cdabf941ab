package org.crackcurve.screen;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crackcurve.curve.Identified;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Spelling;
import org.crackcurve.model.TestRecord;

/**
 * Gives records their final material and family, so that tests which differ in orientation,
 * environment or temperature are never pooled.
 *
 * <p>A material whose records differ in one of these is split, as in {@code 2024-T3 [L-T]}. Its
 * family is split along the same lines.
 */
public record Naming(Map<Naming.Declared, Naming.Names> names) implements Serializable {
  /** What a record says about where it belongs. */
  public record Declared(
      String material, String family, String orientation, String environment, String temperature)
      implements Serializable {
    public static Declared of(Conditions c) {
      return new Declared(
          c.material(), c.family(), c.orientation(), c.environment(), c.temperature());
    }
  }

  /** Where a record does belong, with a note if that differs from what it says. */
  public record Names(String material, String family, String note) implements Serializable {}

  private enum Aspect implements Identified {
    ORIENTATION,
    ENVIRONMENT,
    TEMPERATURE;

    String of(Declared declared) {
      return switch (this) {
        case ORIENTATION -> declared.orientation();
        case ENVIRONMENT -> declared.environment();
        case TEMPERATURE -> declared.temperature();
      };
    }

    String key(Declared declared) {
      return Spelling.key(of(declared));
    }
  }

  /** Settles the names from what all readable records declare. */
  public static Naming among(List<TestRecord> records) {
    Map<String, List<Declared>> materials =
        records.stream()
            .filter(TestRecord::accepted)
            .map(record -> Declared.of(record.conditions()))
            .distinct()
            .collect(Collectors.groupingBy(one -> Spelling.key(one.material())));
    Map<String, List<List<Declared>>> families =
        materials.values().stream()
            .collect(Collectors.groupingBy(own -> Spelling.key(family(own))));
    Map<Declared, Names> names = new HashMap<>();
    families.forEach(
        (key, members) -> {
          String family = Spelling.best(members.stream().map(Naming::family));
          List<Declared> all = members.stream().flatMap(List::stream).toList();
          List<Aspect> familySplit =
              members.stream().flatMap(own -> varying(own).stream()).distinct().sorted().toList();
          Function<Declared, String> familySuffix = suffixes(familySplit, all);
          for (List<Declared> own : members) {
            List<Aspect> split = varying(own);
            String material = material(own);
            String note = note(own, split);
            Function<Declared, String> suffix = suffixes(split, own);
            for (Declared declared : own) {
              names.put(
                  declared,
                  new Names(
                      material + suffix.apply(declared),
                      family + familySuffix.apply(declared),
                      note));
            }
          }
        });
    return new Naming(names);
  }

  /** Returns whether a name is the {@code declared} one, or what a split has made of it. */
  public static boolean isFormOf(String name, String declared) {
    String key = Spelling.key(name);
    String wanted = Spelling.key(declared);
    return key.equals(wanted) || key.startsWith(wanted + " [");
  }

  /** Renames a record. One that could not be read keeps its declared material. */
  public TestRecord apply(TestRecord record) {
    Conditions c = record.conditions();
    Names settled =
        names.getOrDefault(
            Declared.of(c),
            new Names(c.material(), c.family().isEmpty() ? c.material() : c.family(), ""));
    return record.with(
        new Conditions(
            settled.material(),
            settled.family(),
            c.alloyClass(),
            c.r(),
            c.thickness(),
            c.specimen(),
            c.orientation(),
            c.environment(),
            c.temperature(),
            c.weight(),
            c.synthetic()));
  }

  /** Returns what a reader should know about a material's name or family, if anything. */
  public Optional<String> note(String material) {
    return names.values().stream()
        .filter(n -> n.material().equals(material) && !n.note().isEmpty())
        .map(Names::note)
        .findAny();
  }

  private static List<String> declaredFamilies(List<Declared> own) {
    return own.stream()
        .map(Declared::family)
        .filter(family -> !family.isEmpty())
        .collect(Collectors.groupingBy(Spelling::key))
        .values()
        .stream()
        .map(spellings -> Spelling.best(spellings.stream()))
        .sorted()
        .toList();
  }

  private static String material(List<Declared> own) {
    return Spelling.best(own.stream().map(Declared::material));
  }

  private static String family(List<Declared> own) {
    List<String> declared = declaredFamilies(own);
    return declared.size() == 1 ? declared.get(0) : material(own);
  }

  private static List<Aspect> varying(List<Declared> own) {
    return Arrays.stream(Aspect.values())
        .filter(aspect -> own.stream().map(aspect::key).distinct().count() > 1)
        .toList();
  }

  /** Words what sets each of some declarations apart, in the best spelling among them. */
  private static Function<Declared, String> suffixes(List<Aspect> split, List<Declared> among) {
    Map<Aspect, Map<String, String>> best = new LinkedHashMap<>();
    for (Aspect aspect : split) {
      best.put(
          aspect,
          among.stream()
              .collect(
                  Collectors.toMap(
                      aspect::key, aspect::of, BinaryOperator.minBy(Spelling.BEST_FIRST))));
    }
    return declared -> {
      StringJoiner suffix = new StringJoiner(", ", " [", "]").setEmptyValue("");
      best.forEach(
          (aspect, spellings) -> {
            String spelling = Objects.requireNonNull(spellings.get(aspect.key(declared)));
            suffix.add(spelling.isEmpty() ? "no " + aspect.id() : spelling);
          });
      return suffix.toString();
    };
  }

  private static String note(List<Declared> own, List<Aspect> split) {
    StringJoiner note = new StringJoiner("; ");
    List<String> spellings = own.stream().map(Declared::material).distinct().sorted().toList();
    if (spellings.size() > 1) {
      note.add("its records spell it as " + String.join(" and as ", spellings));
    }
    if (!split.isEmpty()) {
      note.add(
          "split because its records differ in "
              + split.stream().map(Aspect::id).collect(Collectors.joining(" and ")));
    }
    if (declaredFamilies(own).size() > 1) {
      note.add(
          "fitted as its own family because its records name several: "
              + String.join(", ", declaredFamilies(own)));
    }
    return note.toString();
  }
}
