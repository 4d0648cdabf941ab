package org.crackcurve.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.units.Unit;

/** The ways in which a heading is written. */
final class Headings {
  /** The heading of a lone B without a unit, which may be anything. */
  static final Heading BARE_B =
      new Heading(Field.THICKNESS, "", new Heading.Part(Heading.Part.Kind.WHOLE, "B"));

  private static final int LONGEST = 120;

  /** The files of a database share a few headings, each of which takes many patterns to read. */
  private static final Map<String, Optional<Heading>> COLUMNS = new ConcurrentHashMap<>();

  private static final int MOST_REMEMBERED = 10_000;

  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)\\s*+(?:\\[([^\\[]*)\\]|\\(((?:[^()]|\\([^()]*+\\))*+)\\))");

  private static final Pattern BEFORE_UNIT = Pattern.compile("^[\\s_,/]++");
  private static final Pattern IN = Pattern.compile("^in[ _]");
  private static final Pattern SCALE = Pattern.compile("(?:10\\^?|\\d[eE])[-+\u2212]?\\d++$");

  private static final Pattern RATIO =
      Pattern.compile(
          "(?i)(?:\\b(?:at|for) |@ ?)?(\\()?(?<![\\p{L}\\d])R ?[=:_]?"
              + " ?([-\u2212]?\\d*[.,]?\\d++)(?![.,]?\\d)(?:\\)(?<=\\([^()]{1,20}\\)))?");

  private static final String SIDE =
      "(?:front|back|rear|left|right|(?:face|side|tip)(?:[ _]?[1-4ab])?)";
  private static final Pattern SIDES =
      Pattern.compile(
          "(?i)\\(?(?:(?<!\\p{L})|(?<=^a))" + SIDE + "(?:[ _-]?" + SIDE + ")*+(?![\\p{L}\\d])\\)?");

  private static final Pattern NAME =
      Pattern.compile(
          "(?i)\\(?(?<!\\p{L})((?:specimen|spec|sample|test)[ _#-]*+[\\p{L}\\d-]++|(?<=["
              + " _(])\\p{L}{1,3}-?\\d++)\\)?");

  private static final Pattern NUMBER =
      Pattern.compile("(?<=\\p{L}|[\\])])[ _#.-]*+([1-9]\\d*+)(?=$|[ _,\\[(])");

  /**
   * A heading, cut before its unit.
   *
   * @param unit empty if it has none
   */
  record Cut(String name, String unit) {}

  private Headings() {}

  /**
   * Reads {@code name}, {@code name [unit]}, {@code name (unit)}, {@code name, unit}, {@code name /
   * unit} or {@code name_unit}.
   */
  static Optional<Heading> plain(String written) {
    return plain(written, Field::named);
  }

  /** Does the same in a table of an assessment. */
  static Optional<Heading> ofCase(String written) {
    return plain(written, Field::namedInCase);
  }

  private static Optional<Heading> plain(String written, Function<String, Optional<Field>> names) {
    if (written.isEmpty() || written.length() > LONGEST) {
      return Optional.empty();
    }
    String text = normal(written);
    Cut bracketed = bracketed(text);
    Optional<Field> named =
        bracketed.name().equalsIgnoreCase("t")
            ? Stream.of(Field.TEMPERATURE, Field.THICKNESS)
                .filter(field -> isUnit(field, bracketed.unit()))
                .findFirst()
            : names.apply(bracketed.name());
    // In "Stress ratio (R)" the brackets hold a symbol, and in "Cycles (N)" either.
    if (named.isPresent()) {
      boolean symbol = !bracketed.unit().isEmpty() && named.equals(names.apply(bracketed.unit()));
      return checked(new Heading(named.get(), symbol ? "" : bracketed.unit()), bracketed.name());
    }
    for (Cut cut : cuts(text)) {
      Optional<Field> field = names.apply(cut.name()).filter(found -> isUnit(found, cut.unit()));
      if (field.isPresent()) {
        return checked(new Heading(field.get(), cut.unit()), cut.name());
      }
    }
    return Optional.empty();
  }

  /** Reads a column's heading, which may also name an R, a face or a specimen. */
  static Optional<Heading> ofColumn(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    if (COLUMNS.size() > MOST_REMEMBERED) {
      COLUMNS.clear();
    }
    return COLUMNS.computeIfAbsent(written, key -> column(normal(key)));
  }

  private static Optional<Heading> column(String text) {
    return part(text, RATIO, Heading.Part.Kind.RATIO)
        .or(() -> part(text, SIDES, Heading.Part.Kind.PIECE))
        .or(
            () ->
                plain(text)
                    .filter(
                        heading ->
                            heading.known() != null || !NAME.matcher(heading.unit()).matches()))
        .or(() -> part(text, NAME, Heading.Part.Kind.NAME))
        .or(() -> part(text, NUMBER, Heading.Part.Kind.NUMBER));
  }

  /** Returns the R that a heading such as {@code deltaK R=0.1} names. */
  static Optional<Heading.Part> ratio(String text) {
    Matcher found = RATIO.matcher(normal(text));
    return text.length() <= LONGEST && found.find()
        ? Optional.of(new Heading.Part(Heading.Part.Kind.RATIO, found.group(2)))
        : Optional.empty();
  }

  /** Cuts the unit off a heading whose field is known by other means. */
  static Cut withoutUnit(String written, Field field) {
    String text = normal(written);
    if (text.length() > LONGEST) {
      return new Cut(text, "");
    }
    return cuts(text).stream()
        .filter(cut -> isUnit(field, cut.unit()) && !SCALE.matcher(cut.name()).find())
        .findFirst()
        .map(cut -> new Cut(cut.name(), unbracketed(cut.unit())))
        .orElseGet(() -> bracketed(text));
  }

  /** Returns a cell of a units row without the brackets around it. */
  static String unbracketed(String cell) {
    Cut cut = cell.length() > LONGEST ? new Cut(cell, "") : bracketed(cell);
    return cut.name().isEmpty() ? cut.unit() : cell;
  }

  /**
   * A suffix marks a unit if it is one. A length that is not supported counts too, so that such a
   * thickness is refused instead of passing as an unknown column.
   */
  static boolean isUnit(Field field, String suffix) {
    return (field == Field.TEMPERATURE && suffix.matches("(?i)(deg[_ ]?|[°º])?[cfk]"))
        || (field == Field.THICKNESS && suffix.matches("(?i)mils?|thou|ft"))
        || (field == Field.LOAD
            && (isUnit(Field.MAX_LOAD, suffix) || isUnit(Field.MAX_STRESS, suffix)))
        || field.quantity().flatMap(quantity -> Unit.parse(quantity, suffix)).isPresent();
  }

  /** Returns text in the form in which headings are compared. */
  static String normal(String text) {
    // Only full-width forms and the like are folded: a raised digit must stay one.
    StringBuilder folded = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(
            c ->
                folded.append(
                    Character.getType(c) == Character.OTHER_NUMBER
                        ? Character.toString(c)
                        : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC)));
    return folded.toString().replaceAll("\\s++", " ").strip();
  }

  /** A lone B is a thickness only if a unit of length stands in its heading or its values. */
  private static Optional<Heading> checked(Heading heading, String name) {
    if (heading.field() != Field.THICKNESS || name.length() > 1 || heading.known() != null) {
      return Optional.of(heading);
    }
    return heading.unit().isEmpty() ? Optional.of(BARE_B) : Optional.empty();
  }

  private static Optional<Heading> part(String text, Pattern pattern, Heading.Part.Kind kind) {
    return pattern
        .matcher(text)
        .results()
        .flatMap(
            found -> {
              String rest =
                  (text.substring(0, found.start()) + " " + text.substring(found.end()))
                      .replaceAll("\\[ *\\]|\\( *\\)|^[ _,]++|[ _,]++$", "");
              String label = found.group(found.groupCount());
              boolean tip =
                  kind == Heading.Part.Kind.PIECE && label.matches("(?i).*(left|right|tip).*");
              return plain(rest)
                  .filter(
                      heading ->
                          kind == Heading.Part.Kind.PIECE
                              ? heading.field().isCrackLength()
                              : heading.field().isMeasurement()
                                  || heading.field().kind() == Field.Kind.LOAD)
                  .map(
                      heading ->
                          heading.with(new Heading.Part(tip ? Heading.Part.Kind.TIP : kind, label)))
                  .stream();
            })
        .findFirst();
  }

  private static Cut bracketed(String text) {
    Matcher parts = BRACKETED.matcher(text);
    return parts.matches()
        ? new Cut(
            parts.group(1), Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip())
        : new Cut(text, "");
  }

  /** Returns each way to cut a heading at a space, an underscore, a comma or a slash. */
  private static List<Cut> cuts(String text) {
    return IntStream.range(1, text.length())
        .filter(i -> " _,/".indexOf(text.charAt(i)) >= 0 && " _,/".indexOf(text.charAt(i - 1)) < 0)
        .boxed()
        .flatMap(
            i -> {
              String unit = BEFORE_UNIT.matcher(text.substring(i)).replaceFirst("");
              return Stream.of(unit, IN.matcher(unit).replaceFirst(""))
                  .distinct()
                  .filter(one -> !one.equals("1"))
                  .map(one -> new Cut(text.substring(0, i), one));
            })
        .toList();
  }
}
