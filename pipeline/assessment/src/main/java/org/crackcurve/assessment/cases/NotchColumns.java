package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.crackcurve.assessment.notch.NotchMethod;
import org.crackcurve.assessment.notch.NotchStress;
import org.crackcurve.assessment.notch.NotchedPart;
import org.crackcurve.curve.Identified;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.crackcurve.stresslife.Basis;
import org.crackcurve.units.Figures;

/** Reads rows that ask for the fatigue limit of a notched part. */
public final class NotchColumns implements Assessment {
  public static final List<Input> INPUTS =
      List.of(
          new Input(Field.CASE, "A name for the case."),
          new Input(Field.GEOMETRY, "hole, or profile for any other notch."),
          new Input(Field.RADIUS, "Of the hole, or at the root."),
          new Input(Field.PLAIN_LIMIT, "The fatigue limit without a notch."),
          new Input(Field.THRESHOLD, "The long-crack threshold, at the same R."),
          new Input(
              Field.MEASURE,
              "amplitude, range or maximum: of the plain limit, and so of the result."),
          new Input(Field.THRESHOLD_MEASURE, "That of the threshold, if it is another."),
          new Input(Field.GRAIN, "The grain size. Default: estimated from the critical distance."),
          new Input(
              Field.METHOD,
              "peterson, neuber, point, line, smith-miller, nr-one-step or nr. Default: nr for a"
                  + " hole, else nr-one-step."),
          new Input(
              Field.MATERIAL,
              "A stored material, for a threshold or plain limit that is not given."),
          new Input(Field.R, "The stress ratio."),
          new Input(
              Field.RECORD,
              "Which of its stress-life records gives the plain limit, if several could."),
          new Input(
              Field.PROFILE,
              "A file of x_mm from the root, and stress_over_nominal or stress_mpa."),
          new Input(Field.NOMINAL_STRESS, "The one that gave a profile of stresses."),
          new Input(Field.STRESS_BASIS, "net or gross: the section of that nominal stress."),
          new Input(Field.NET_AREA_RATIO, "Net over gross area, to give the limit on both."),
          new Input(Field.KT, "In place of a profile, for the classical formulas."),
          new Input(Field.DEPTH, "Of the notch, for smith-miller."),
          new Input(Field.LIGAMENT, "The width of the section at the root."),
          new Input(Field.PETERSON_LENGTH, "Peterson's material length."),
          new Input(Field.NEUBER_LENGTH, "Neuber's."),
          new Input(
              Field.TENSILE_STRENGTH,
              "For Peterson's length of a steel, and the strength of the ligament."),
          new Input(
              Field.NOTCHED_STRENGTH,
              "The notched part's net tensile strength, for the machining correction."),
          new Input(Field.HARDNESS_HV, "In its place, the Vickers hardness at the root."));

  private static final double UNKNOWN = Double.NaN;

  private final Strengths.Stored stored;
  private final SideFiles files;
  private final boolean compared;

  private enum Kind implements Identified {
    HOLE,
    PROFILE
  }

  /** Takes whether every method is to be given beside the row's own. */
  public NotchColumns(Strengths.Stored stored, SideFiles files, boolean compared) {
    this.stored = stored;
    this.files = files;
    this.compared = compared;
  }

  @Override
  public List<Output> outputs() {
    return NotchCase.outputs(compared);
  }

  @Override
  public Case read(CaseRow row) throws BadInput, IOException {
    boolean hole = row.choice(Field.GEOMETRY, Kind.class) == Kind.HOLE;
    NotchMethod method =
        row.choiceOr(Field.METHOD, hole ? NotchMethod.NR : NotchMethod.NR_ONE_STEP);
    Strengths strengths = Strengths.of(row, stored);
    double ligament = hole ? UNKNOWN : row.positive(Field.LIGAMENT, UNKNOWN);
    ProfileFile file =
        !hole && row.oneOf(Field.PROFILE, Field.KT).orElse(Field.PROFILE) == Field.PROFILE
            ? files.profile(row.text(Field.PROFILE))
            : null;
    NotchStress stress =
        hole
            ? new NotchStress.Hole(row.positive(Field.RADIUS))
            : file == null ? null : file.profile(row, ligament);
    Basis basis = basis(row, hole ? Basis.GROSS : file == null ? Basis.UNSTATED : file.basis());
    double areas = row.positive(Field.NET_AREA_RATIO, UNKNOWN);
    double kt = stress == null ? row.number(Field.KT) : stress.at(0);
    if (areas > 1 || kt < 1) {
      throw CrackColumns.fault(
          areas > 1
              ? "net_area_ratio is above 1. Give net over gross area"
              : "Kt is "
                  + Figures.of(kt)
                  + ", and no notch has one under 1. Check the nominal stress");
    }
    double overGross = basis == Basis.GROSS ? 1 : basis == Basis.NET ? 1 / areas : UNKNOWN;
    double strength = row.positive(Field.TENSILE_STRENGTH, UNKNOWN);
    double radius = row.positive(Field.RADIUS, UNKNOWN);
    NotchedPart part =
        new NotchedPart(
            strengths.resistance(),
            stress,
            kt,
            new NotchedPart.Shape(
                radius,
                hole ? radius : row.positive(Field.DEPTH, UNKNOWN),
                ligament,
                overGross,
                strength / strengths.peak() * (basis == Basis.GROSS ? areas : 1)),
            new NotchedPart.Lengths(
                row.positive(Field.PETERSON_LENGTH, NotchedPart.Lengths.ofSteel(strength)),
                row.positive(Field.NEUBER_LENGTH, UNKNOWN)));
    List<String> notes = new ArrayList<>(strengths.notes());
    if (!row.has(Field.GRAIN)
        && (compared || method == NotchMethod.NR || method == NotchMethod.NR_ONE_STEP)) {
      notes.add(
          "the grain size is assumed to be "
              + Figures.of(part.material().grain())
              + " mm, from the critical distance");
    }
    if (!row.has(Field.PETERSON_LENGTH)
        && row.has(Field.TENSILE_STRENGTH)
        && (compared || method == NotchMethod.PETERSON)) {
      notes.add(
          "Peterson's length is assumed to be that of a steel, "
              + Figures.of(part.lengths().peterson())
              + " mm");
    }
    return new NotchCase(
        part,
        method,
        compared,
        strengths.measure(),
        basis,
        areas,
        strengths.uncorrected(),
        List.copyOf(notes));
  }

  private static Basis basis(CaseRow row, Basis own) throws BadInput {
    Basis said = row.choiceOr(Field.STRESS_BASIS, own);
    if (own != Basis.UNSTATED && said != own) {
      throw CrackColumns.fault(
          "stress_basis is "
              + said.id()
              + ", and the stress of this hole or profile is "
              + own.id()
              + ". Leave it out, and give net_area_ratio for the other");
    }
    return said;
  }
}
