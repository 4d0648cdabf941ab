package org.crackcurve.manual;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.curve.Interval;
import org.crackcurve.curve.SingularPoint.Kind;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Instruction;
import org.crackcurve.model.Manual;
import org.crackcurve.model.Pin;
import org.crackcurve.model.Place;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.crackcurve.screen.Naming;
import org.crackcurve.units.Figures;
import org.jspecify.annotations.Nullable;

/** The rows of every {@code overrides.csv}, ready to be matched with records. */
public record Overrides(Map<String, List<Instruction>> byRecord) {
  /** A threshold may be pinned this many times under a record's lowest K. */
  public static final double THRESHOLD_REACH = 2;

  /** A record that an instruction could mean. */
  private record Match(
      Instruction instruction, String id, String source, String material, Interval kmax) {}

  /**
   * What is to be done.
   *
   * @param byId the instructions for each record
   * @param rejects the instructions that are not followed
   */
  public record Decisions(Map<String, List<Instruction>> byId, List<Reject> rejects)
      implements Serializable {
    /** Returns the record as the analyst wants it. */
    public TestRecord apply(TestRecord record) {
      List<Instruction> own = byId.get(record.id());
      if (own == null) {
        return record;
      }
      Double weight = null;
      List<Pin> pins = new ArrayList<>();
      for (Instruction one : own) {
        if (one.action() instanceof Instruction.Weigh weigh) {
          weight = weigh.weight();
        } else if (one.action() instanceof Instruction.PinAt pin) {
          pins.add(new Pin(pin.kind(), pin.kmax(), one.note()));
        } else {
          String why = one.note().isEmpty() ? "" : " (" + one.note() + ")";
          return record
              .with(Manual.NONE)
              .rejected(
                  new Fault(
                      Fault.Code.MANUAL,
                      "excluded by " + one.place().text() + why + ". Remove that line to use it"));
        }
      }
      pins.sort(Comparator.comparing(Pin::kind));
      return record.with(new Manual(weight, pins));
    }
  }

  public static Overrides of(List<Instruction> instructions) {
    return new Overrides(
        instructions.stream().collect(Collectors.groupingBy(one -> one.selector().record())));
  }

  /** Returns the instructions that could mean a record, which still has its declared material. */
  private List<Match> matches(TestRecord record) {
    Conditions c = record.conditions();
    return Stream.of(record.name(), record.id())
        .distinct()
        .flatMap(key -> byRecord.getOrDefault(key, List.of()).stream())
        .filter(one -> selects(one.selector(), record))
        .map(
            one ->
                new Match(
                    one, record.id(), record.source(), c.material(), record.points().kmaxRange()))
        .toList();
  }

  /** Settles each instruction, from its matches with all the records as they were read. */
  public Decisions decideOn(List<TestRecord> records) {
    Map<Instruction, List<Match>> found =
        records.stream()
            .flatMap(record -> matches(record).stream())
            .collect(Collectors.groupingBy(Match::instruction));
    Map<String, List<Instruction>> byId = new HashMap<>();
    List<Reject> rejects = new ArrayList<>();
    byRecord.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Instruction::place, Place.ORDER))
        .forEach(
            one -> {
              List<Match> meant = nearest(one, found.getOrDefault(one, List.of()));
              fault(one, meant, byId)
                  .ifPresentOrElse(
                      fault -> rejects.add(one.place().reject(one.selector().record(), fault)),
                      () ->
                          meant.forEach(
                              m -> byId.computeIfAbsent(m.id(), id -> new ArrayList<>()).add(one)));
            });
    return new Decisions(byId, rejects);
  }

  private static boolean selects(Instruction.Selector selector, TestRecord record) {
    Conditions c = record.conditions();
    return (selector.material().isEmpty() || Naming.isFormOf(selector.material(), c.material()))
        && (selector.source().isEmpty()
            || ("/" + record.source()).endsWith("/" + selector.source()))
        && agrees(selector.r(), c.r())
        && agrees(selector.thickness(), c.thickness());
  }

  private static boolean agrees(@Nullable Double wanted, @Nullable Double value) {
    return wanted == null || (value != null && new Interval(wanted, wanted).contains(value));
  }

  /** Records in the file's own folder, or under it, come before others of the same name. */
  private static List<Match> nearest(Instruction one, List<Match> matches) {
    String file = one.place().source();
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    List<Match> under = matches.stream().filter(m -> m.source().startsWith(folder)).toList();
    return under.isEmpty() ? matches : under;
  }

  private static Optional<Fault> fault(
      Instruction one, List<Match> meant, Map<String, List<Instruction>> earlier) {
    if (meant.isEmpty()) {
      return Optional.of(
          new Fault(
              Fault.Code.UNMATCHED_OVERRIDE,
              "no record matches this row, so it has no effect. Compare it with the output of"
                  + " \"crackcurve check\", or remove it"));
    }
    List<String> owners =
        meant.stream().map(m -> m.material() + " in " + m.source()).distinct().sorted().toList();
    if (owners.size() > 1) {
      return bad(
          "it could mean "
              + owners.get(0)
              + " or "
              + owners.get(1)
              + ", so it has no effect. Add a material or a source column");
    }
    if (one.action() instanceof Instruction.PinAt pin) {
      if (meant.size() > 1) {
        return bad(
            "a pin is for one record, and this name has "
                + meant.size()
                + ". Add an r or a thickness column, or give the record_id");
      }
      Interval tested = meant.get(0).kmax();
      double lowest = tested.min() / (pin.kind() == Kind.THRESHOLD ? THRESHOLD_REACH : 1);
      if (!new Interval(lowest, tested.max()).contains(pin.kmax())) {
        return bad(
            "Kmax "
                + Figures.of(pin.kmax())
                + " is outside the record's "
                + tested.text()
                + " MPa*sqrt(m). Check its unit, and that it is not deltaK");
      }
    }
    return meant.stream()
        .flatMap(m -> earlier.getOrDefault(m.id(), List.of()).stream())
        .filter(other -> contradict(one.action(), other.action()))
        .map(Instruction::place)
        .min(Place.ORDER)
        .flatMap(other -> bad("it contradicts " + other.text() + ", which holds. Keep one"));
  }

  private static boolean contradict(Instruction.Action one, Instruction.Action other) {
    boolean sameSubject =
        (one instanceof Instruction.PinAt a && other instanceof Instruction.PinAt b)
            ? a.kind() == b.kind()
            : one.getClass() == other.getClass();
    return sameSubject && !one.equals(other);
  }

  private static Optional<Fault> bad(String message) {
    return Optional.of(new Fault(Fault.Code.BAD_OVERRIDE, message));
  }
}
