package org.crackcurve.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crackcurve.model.AlloyClass;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Spelling;
import org.crackcurve.units.Figures;

/**
 * What a row says of the record that it belongs to.
 *
 * @param name empty if none is given
 * @param mark anything else that sets the record apart, such as the id that a store gave it
 */
record Identity(String name, String mark, Conditions conditions) {
  /** Of the spellings of one record's names, the best comes first. */
  static final Comparator<Identity> BEST_FIRST =
      Comparator.comparing((Identity one) -> one.conditions().material(), Spelling.BEST_FIRST)
          .thenComparing(one -> one.conditions().identity());

  /** Reads a row. Its R is not read if it is {@code given}. */
  static Identity read(Layout layout, List<String> cells, OptionalDouble given) throws BadInput {
    layout.requireJoined(cells);
    Optional<Stated> alloyClass = layout.find(cells, Field.ALLOY_CLASS);
    Optional<Stated> weight = layout.find(cells, Field.WEIGHT);
    Optional<Stated> synthetic = layout.find(cells, Field.SYNTHETIC);
    Optional<Stated> temperature = layout.find(cells, Field.TEMPERATURE);
    String specimen = layout.text(cells, Field.SPECIMEN);
    String material = layout.get(cells, Field.MATERIAL).name();
    if (material.matches("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NULL!|NUM!)|=?")) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          "the material is " + Stated.quote(material) + ", which is no name. Type it in");
    }
    try {
      return new Identity(
          new Stated(new Heading(Field.RECORD, ""), layout.recordName(cells)).label(),
          layout.text(cells, Field.RECORD_ID),
          new Conditions(
              material,
              layout.text(cells, Field.FAMILY),
              alloyClass.isPresent() ? alloyClass.get().alloyClass() : null,
              given.isPresent() ? given.getAsDouble() : layout.get(cells, Field.R).number(),
              layout.size(cells, Field.THICKNESS),
              specimen.isEmpty() ? layout.text(cells, Field.GEOMETRY) : specimen,
              layout.text(cells, Field.ORIENTATION),
              layout.text(cells, Field.ENVIRONMENT),
              temperature.isPresent() ? temperature.get().temperature() : "",
              weight.isPresent() ? weight.get().number() : 1,
              synthetic.isPresent() && synthetic.get().yesOrNo()));
    } catch (BadInput e) {
      throw e.fault().code() == Fault.Code.BAD_NUMBER
          ? new BadInput(Fault.Code.BAD_CONDITION, e.fault().message())
          : e;
    }
  }

  /** Returns what the rows of one record share, however they spell names or leave out the class. */
  Identity key() {
    Conditions c = conditions;
    return new Identity(
        name,
        mark,
        new Conditions(
            Spelling.key(c.material()),
            Spelling.key(c.family()),
            null,
            c.r(),
            c.thickness(),
            Spelling.key(c.specimen()),
            Spelling.key(c.orientation()),
            Spelling.key(c.environment()),
            Spelling.key(c.temperature()),
            c.weight(),
            c.synthetic()));
  }

  /** Returns the better spelling of this record and {@code other}. */
  Identity or(Identity other) {
    return equals(other) || BEST_FIRST.compare(this, other) <= 0 ? this : other;
  }

  /** Does the same for a further row of a crack growth record, and takes the class of either. */
  Identity withRow(Identity other) throws BadInput {
    if (equals(other)) {
      return this;
    }
    AlloyClass own = conditions.alloyClass();
    AlloyClass stated = other.conditions.alloyClass();
    if (own != null && stated != null && own != stated) {
      throw new BadInput(
          Fault.Code.BAD_CONDITION,
          "alloy_class is "
              + stated.id()
              + ", but "
              + own.id()
              + " in an earlier row of the record. Keep one");
    }
    Identity better = or(other);
    return new Identity(
        better.name, better.mark, better.conditions.withAlloyClass(own == null ? stated : own));
  }

  /** Says which condition no test can have, if one is such. */
  Optional<Fault> fault() {
    return wrongR(conditions.r())
        .or(this::wrongThickness)
        .or(
            () ->
                Conditions.wrongWeight(conditions.weight())
                    .map(why -> new Fault(Fault.Code.BAD_WEIGHT, why)));
  }

  private Optional<Fault> wrongThickness() {
    return Optional.ofNullable(conditions.thickness())
        .filter(mm -> !Conditions.THICKNESSES.contains(mm))
        .map(
            mm ->
                new Fault(
                    Fault.Code.BAD_THICKNESS,
                    "the thickness is "
                        + Figures.of(mm)
                        + " mm. Give one of "
                        + Conditions.THICKNESSES.text()
                        + " mm, or leave it empty if it is unknown"));
  }

  static Optional<Fault> wrongR(double r) {
    return r < 1 && r >= Conditions.LOWEST_R
        ? Optional.empty()
        : Optional.of(
            new Fault(
                Fault.Code.BAD_R,
                "R is "
                    + Figures.of(r)
                    + ". Give minimum over maximum load, from "
                    + Figures.of(Conditions.LOWEST_R)
                    + " to below 1"));
  }
}
