package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crackcurve.assessment.notch.NotchStress;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseFile;
import org.crackcurve.read.CaseHead;
import org.crackcurve.read.CaseRow;
import org.crackcurve.read.Field;
import org.crackcurve.stresslife.Basis;

/**
 * A file of the stress ahead of one or more notches.
 *
 * @param tables by the name in the file's case column, or under an empty one
 * @param inMpa whether they are stresses, and not yet over the nominal one
 * @param basis the section that its heading names
 */
record ProfileFile(Map<String, SortedMap<Double, Double>> tables, boolean inMpa, Basis basis) {
  static final List<Field> FIELDS =
      List.of(Field.CASE, Field.X, Field.STRESS, Field.STRESS_OVER_NOMINAL);

  static ProfileFile read(CaseFile file) throws BadInput, IOException {
    CaseHead head = file.head();
    boolean inMpa = !head.gives(Field.STRESS_OVER_NOMINAL);
    if (!head.gives(Field.X) || (inMpa && !head.gives(Field.STRESS))) {
      throw new IllegalArgumentException(
          "a profile has the columns x_mm, and stress_over_nominal or stress_mpa");
    }
    Map<String, SortedMap<Double, Double>> tables = new HashMap<>();
    file.readAll(
        row -> {
          double stress = row.number(inMpa ? Field.STRESS : Field.STRESS_OVER_NOMINAL);
          Double earlier =
              tables
                  .computeIfAbsent(row.written(Field.CASE), name -> new TreeMap<>())
                  .put(row.number(Field.X), stress);
          if (earlier != null && earlier != stress) {
            throw CrackColumns.fault("this x has two stresses. Keep one");
          }
          return stress;
        });
    return new ProfileFile(tables, inMpa, Basis.namedIn(head.title(Field.STRESS_OVER_NOMINAL)));
  }

  /** Returns the file's one profile, or that of the row's case. */
  NotchStress profile(CaseRow row, double ligament) throws BadInput {
    SortedMap<Double, Double> table =
        tables.size() == 1
            ? tables.values().iterator().next()
            : tables.get(row.written(Field.CASE));
    if (table == null) {
      throw CrackColumns.fault(
          "the profile file has no rows for this case. Name the case as its case column does");
    }
    double nominal = inMpa ? row.positive(Field.NOMINAL_STRESS) : 1;
    SortedMap<Double, Double> scaled = new TreeMap<>(table);
    scaled.replaceAll((x, stress) -> stress / nominal);
    NotchStress.Profile profile = new NotchStress.Profile(scaled);
    return Double.isNaN(ligament) ? profile : profile.across(ligament);
  }
}
