package org.crackcurve.read;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crackcurve.curve.Identified;
import org.crackcurve.units.Quantity;
import org.crackcurve.units.Unit;
import org.jspecify.annotations.Nullable;

/** What a column or a {@code key: value} line can state. */
public enum Field implements Identified {
  RECORD(Kind.CONDITION, null, "record|(specimen|sample|test)(id|no|name)"),
  RECORD_ID(Kind.CONDITION, null, "recordid"),
  MATERIAL(Kind.CONDITION, null, "material|alloy"),
  FAMILY(Kind.CONDITION, null, "family"),
  ALLOY_CLASS(Kind.CONDITION, null, "alloyclass"),
  R(Kind.CONDITION, null, "r|(stress|load|force|r)ratio"),
  THICKNESS(Kind.CONDITION, Quantity.LENGTH, "(specimen)?thickness(b|t)?|b"),
  SPECIMEN(Kind.CONDITION, null, "specimen"),
  ORIENTATION(Kind.CONDITION, null, "orientation"),
  ENVIRONMENT(Kind.CONDITION, null, "environment"),
  TEMPERATURE(Kind.CONDITION, null, "(test)?temp(erature)?"),
  WEIGHT(Kind.CONDITION, null, "(stated)?weight"),
  SYNTHETIC(Kind.CONDITION, null, "synthetic"),
  DELTA_K_CONVENTION(Kind.CONDITION, null, "(delta|δ)kconvention"),
  /** Saving in a Windows code page turns Δ into a question mark. */
  DELTA_K(
      Kind.RATE, Quantity.STRESS_INTENSITY, "(delta|[δ∆△d?])k|(k|stressintensity(factor)?)range"),
  KMAX(Kind.RATE, Quantity.STRESS_INTENSITY, "kmax|max(imum)?(k|stressintensity(factor)?)"),
  DADN(Kind.RATE, Quantity.RATE, "dadn|δaδn|((fatigue)?crack)?growthrate|fcgr"),
  CYCLES(
      Kind.READING,
      Quantity.COUNT,
      "(cumulative|total|elapsed|(number|no)of)?cycles|cycle(count|number|no)?|n"),
  BLOCK_CYCLES(Kind.READING, Quantity.COUNT, "blockcycles|(delta|[δ∆])n"),
  A(
      Kind.READING,
      Quantity.LENGTH,
      "(mean|average)?(a|(half)?crack(length|size))(mean|avg|average)?"),
  TWO_A(Kind.READING, Quantity.LENGTH, "2a|twoa|(total)?cracklength2a"),
  MAX_LOAD(Kind.LOAD, Quantity.FORCE, "(max(imum)?|peak)(load|force)|([pf]|load|force)max"),
  MIN_LOAD(Kind.LOAD, Quantity.FORCE, "(min(imum)?|valley)(load|force)|([pf]|load|force)min"),
  LOAD_RANGE(Kind.LOAD, Quantity.FORCE, "(load|force)range|(delta|[δ∆d?])([pf]|load|force)"),
  MAX_STRESS(Kind.LOAD, Quantity.STRESS, "(max(imum)?|peak)stress|([sσ]|sigma|stress)max"),
  MIN_STRESS(Kind.LOAD, Quantity.STRESS, "min(imum)?stress|([sσ]|sigma|stress)min"),
  STRESS_RANGE(Kind.LOAD, Quantity.STRESS, "stressrange|(delta|[δ∆])([sσ]|sigma|stress)"),
  /** A load that does not say whether it is the maximum or the range. */
  LOAD(Kind.LOAD, null, "(applied)?(load|force|stress)|p"),
  GEOMETRY(Kind.SETUP, null, "(specimen)?geometry|specimentype"),
  WIDTH(Kind.SETUP, Quantity.LENGTH, "(specimen)?width|w"),
  SPAN(Kind.SETUP, Quantity.LENGTH, "span"),
  YIELD_STRENGTH(
      Kind.SETUP, Quantity.STRESS, "yield(strength|stress)?|(sigma|[sσ])?ys|(sigma|[sσ])y|rp02"),
  TENSILE_STRENGTH(
      Kind.SETUP,
      Quantity.STRESS,
      "(ultimate|tensile|ultimatetensile)strength|uts|(sigma|[sσ])u|rm"),
  REDUCTION(Kind.SETUP, null, "reduction"),
  POLYNOMIAL_POINTS(Kind.SETUP, null, "polynomialpoints"),
  LOAD_APPLIES(Kind.SETUP, null, "loadapplies"),
  DECIMAL(Kind.CONDITION, null, "decimal(mark|separator)?"),

  STRESS_AMPLITUDE(
      Kind.STRESS_LIFE,
      Quantity.STRESS,
      "(net|gross|nominal)?((stress)?amplitude|alternatingstress)|([sσ]|sigma)a"),
  /**
   * These two name their section. They are kept apart, since a crack's K takes only the gross one.
   */
  SECTION_MAX_STRESS(Kind.STRESS_LIFE, Quantity.STRESS, "(net|gross)(max(imum)?|peak)stress"),
  SECTION_STRESS_RANGE(Kind.STRESS_LIFE, Quantity.STRESS, "(net|gross)stressrange"),
  LIFE(
      Kind.STRESS_LIFE,
      Quantity.COUNT,
      "(fatigue)?life|nf|((number|no)of)?cyclesto(failure|fracture)"),
  OUTCOME(Kind.STRESS_LIFE, null, "outcome|result|status"),
  FAILED(Kind.STRESS_LIFE, null, "failed|failure|broken"),
  /** Yes or no, or the count at which tests were stopped. */
  RUNOUT(Kind.STRESS_LIFE, null, "runout(cycles|limit)?|censored"),
  ORDER(Kind.STRESS_LIFE, null, "(test)?order"),
  NOTCH(Kind.STRESS_LIFE, null, "notch(type)?"),
  NOTCH_RADIUS(Kind.STRESS_LIFE, Quantity.LENGTH, "notch(root)?radius"),
  KT(Kind.STRESS_LIFE, null, "kt"),
  STRESS_BASIS(Kind.STRESS_LIFE, null, "stressbasis"),

  CASE(Kind.CASE_TEXT, null, "case"),
  METHOD(Kind.CASE_TEXT, null, "method"),
  C(Kind.CASE_NUMBER, Quantity.LENGTH, "c"),
  A_FINAL(Kind.CASE_NUMBER, Quantity.LENGTH, "afinal"),
  C_FINAL(Kind.CASE_NUMBER, Quantity.LENGTH, "cfinal"),
  HOLE_DIAMETER(Kind.CASE_NUMBER, Quantity.LENGTH, "holediameter"),
  BENDING_STRESS(Kind.CASE_NUMBER, Quantity.STRESS, "bendingstress"),
  PHI(Kind.CASE_NUMBER, Quantity.ANGLE, "phi|φ"),
  STRESS_EXPONENT(Kind.CASE_NUMBER, null, "stressexponent"),
  STRESS_SHAPE(Kind.CASE_TEXT, null, "stressshape"),
  STRESS_POLYNOMIAL(Kind.CASE_TEXT, Quantity.STRESS, "stresspolynomial"),
  STRESS_GRID(Kind.CASE_TEXT, null, "stressgrid"),
  RESIDUAL_POLYNOMIAL(Kind.CASE_TEXT, Quantity.STRESS, "residualpolynomial"),
  RESIDUAL_GRID(Kind.CASE_TEXT, null, "residualgrid"),
  TOUGHNESS(Kind.CASE_NUMBER, Quantity.STRESS_INTENSITY, "(fracture)?toughness"),
  THRESHOLD(Kind.CASE_NUMBER, Quantity.STRESS_INTENSITY, "threshold"),
  PARIS_C(Kind.CASE_NUMBER, null, "parisc"),
  PARIS_M(Kind.CASE_NUMBER, null, "parism"),
  PARIS_UNITS(Kind.CASE_TEXT, null, "parisunits"),
  STEP(Kind.CASE_NUMBER, Quantity.LENGTH, "step"),
  SPECTRUM(Kind.CASE_TEXT, null, "spectrum"),
  RETARDATION(Kind.CASE_TEXT, null, "retardation"),
  SHUTOFF_RATIO(Kind.CASE_NUMBER, null, "shutoffratio"),
  SCATTER_BETWEEN(Kind.CASE_NUMBER, null, "scatterbetween"),
  SCATTER_WITHIN(Kind.CASE_NUMBER, null, "scatterwithin"),
  K1(Kind.CASE_NUMBER, Quantity.STRESS_INTENSITY, "(delta|δ)?k(1|i)"),
  K2(Kind.CASE_NUMBER, Quantity.STRESS_INTENSITY, "(delta|δ)?k(2|ii)"),
  POISSON(Kind.CASE_NUMBER, null, "poisson(s?ratio)?"),
  RADIUS(Kind.CASE_NUMBER, Quantity.LENGTH, "(notch|root|hole)?radius"),
  DEPTH(Kind.CASE_NUMBER, Quantity.LENGTH, "(notch)?depth"),
  LIGAMENT(Kind.CASE_NUMBER, Quantity.LENGTH, "ligament"),
  GRAIN(Kind.CASE_NUMBER, Quantity.LENGTH, "grain(size)?"),
  PLAIN_LIMIT(Kind.CASE_NUMBER, Quantity.STRESS, "plainlimit"),
  MEASURE(Kind.CASE_TEXT, null, "(stress)?measure"),
  THRESHOLD_MEASURE(Kind.CASE_TEXT, null, "thresholdmeasure"),
  PROFILE(Kind.CASE_TEXT, null, "profile"),
  NOMINAL_STRESS(Kind.CASE_NUMBER, Quantity.STRESS, "nominalstress"),
  STRESS_OVER_NOMINAL(Kind.CASE_NUMBER, null, "stressover(net|gross)?nominal"),
  NET_AREA_RATIO(Kind.CASE_NUMBER, null, "netarearatio"),
  PETERSON_LENGTH(Kind.CASE_NUMBER, Quantity.LENGTH, "petersonlength"),
  NEUBER_LENGTH(Kind.CASE_NUMBER, Quantity.LENGTH, "neuberlength"),
  NOTCHED_STRENGTH(Kind.CASE_NUMBER, Quantity.STRESS, "notchedstrength"),
  HARDNESS_HV(Kind.CASE_NUMBER, null, "hardnesshv|hv"),
  X(Kind.CASE_NUMBER, Quantity.LENGTH, "x"),
  Y(Kind.CASE_NUMBER, Quantity.LENGTH, "y"),
  STRESS(Kind.CASE_NUMBER, Quantity.STRESS, "stress|sigma|σ"),
  FORCE(Kind.CASE_NUMBER, Quantity.FORCE, "force|load"),
  FACTOR(Kind.CASE_NUMBER, null, "factor"),
  MAX_FACTOR(Kind.CASE_NUMBER, null, "maxfactor"),
  MIN_FACTOR(Kind.CASE_NUMBER, null, "minfactor");

  /** What a field is for. */
  enum Kind {
    /** It describes a record of any table. */
    CONDITION,
    /** A point that is already reduced. */
    RATE,
    /** The next three belong to crack lengths against cycles, and mean nothing beside rates. */
    READING,
    LOAD,
    SETUP,
    /** It belongs to a table of lives against stress. */
    STRESS_LIFE,
    /** The last two belong to the tables of an assessment. No table of tests knows their names. */
    CASE_NUMBER,
    CASE_TEXT
  }

  private static final Pattern IGNORED = Pattern.compile("[\\s_/,.()\\p{Pd}]");

  private final Kind kind;
  private final @Nullable Quantity quantity;
  private final Pattern spellings;

  Field(Kind kind, @Nullable Quantity quantity, String spellings) {
    this.kind = kind;
    this.quantity = quantity;
    this.spellings = Pattern.compile(spellings);
  }

  /**
   * Finds a field by name, ignoring case, spaces and punctuation. Its name in words may be followed
   * by its symbol, as in {@code Crack length, a}.
   */
  static Optional<Field> named(String name) {
    Optional<Field> whole = spelled(name);
    int cut = name.stripTrailing().replace('(', ' ').replace(',', ' ').lastIndexOf(' ');
    return whole.isPresent() || cut < "words".length()
        ? whole
        : spelled(name.substring(0, cut))
            .filter(field -> spelled(name.substring(cut)).equals(Optional.of(field)));
  }

  /** Does the same in a table of an assessment, whose own names come first. */
  static Optional<Field> namedInCase(String name) {
    return spelled(name, true).or(() -> named(name));
  }

  private static Optional<Field> spelled(String name) {
    return spelled(name, false);
  }

  private static Optional<Field> spelled(String name, boolean ofCase) {
    String plain =
        IGNORED
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
            .replaceAll("");
    return Arrays.stream(values())
        .filter(field -> field.isOfCase() == ofCase && field.spellings.matcher(plain).matches())
        .findFirst();
  }

  Kind kind() {
    return kind;
  }

  /** Returns the quantity, for a field that has a unit. */
  public Optional<Quantity> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** Returns whether the field differs from point to point, so that only a column can give it. */
  boolean isMeasurement() {
    return kind == Kind.RATE || kind == Kind.READING;
  }

  boolean isCrackLength() {
    return this == A || this == TWO_A;
  }

  private boolean isOfCase() {
    return kind == Kind.CASE_NUMBER || kind == Kind.CASE_TEXT;
  }

  /** Returns whether its value is one number. */
  public boolean isNumeric() {
    return isOfCase()
        ? kind == Kind.CASE_NUMBER
        : quantity != null
            || this == R
            || this == WEIGHT
            || this == POLYNOMIAL_POINTS
            || this == KT;
  }

  /** Returns the unit that commands take it in, if it has one. */
  public Optional<Unit> usualUnit() {
    return quantity().filter(one -> one != Quantity.COUNT).map(Unit::usual);
  }

  /** Returns the usual name of its column, such as {@code a_mm}. */
  public String column() {
    return id() + usualUnit().map(unit -> "_" + unit.suffix()).orElse("");
  }

  /** Returns whether its values reach the thousands, so that a comma or point may group digits. */
  boolean reachesThousands() {
    return quantity != null
        && quantity != Quantity.LENGTH
        && quantity != Quantity.RATE
        && quantity != Quantity.ANGLE;
  }
}
