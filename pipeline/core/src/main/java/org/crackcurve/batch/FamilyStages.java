package org.crackcurve.batch;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crackcurve.fit.FamilyCurves;
import org.crackcurve.fit.Fixed;
import org.crackcurve.fit.MaterialResult;
import org.crackcurve.fit.RecordResult;
import org.crackcurve.manual.Fixes;
import org.crackcurve.model.Flag;
import org.crackcurve.model.TestRecord;
import org.crackcurve.regress.Evidence;
import org.crackcurve.regress.FamilyFit;
import org.crackcurve.screen.Card;
import org.crackcurve.screen.PeerReview;
import org.crackcurve.screen.Screened;
import org.crackcurve.screen.Screening;
import org.crackcurve.screen.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One family, screened, located, regressed, fitted and scored.
 *
 * @param tested the conditions of its accepted records, in order
 */
public record FamilyStages(Slices<RecordResult> records, FamilyResult result, List<Tested> tested) {
  /** A record's evidence as it was located alone, and as its family has placed it. */
  private record Witness(Evidence alone, Evidence placed) implements Serializable {}

  /** A screened record, with its evidence if it was accepted. */
  private record Study(Screened screened, @Nullable Witness witness) implements Serializable {
    static Study of(Screened screened) {
      if (!screened.record().accepted()) {
        return new Study(screened, null);
      }
      Evidence alone = Evidence.of(screened);
      return new Study(screened, new Witness(alone, alone));
    }

    List<Witness> witnesses() {
      return Stream.ofNullable(witness).toList();
    }

    Study placedBy(FamilyFit guide) {
      return witness == null
          ? this
          : new Study(screened, new Witness(witness.alone(), witness.alone().placedBy(guide)));
    }

    RecordResult result(FamilyCurves curves) {
      return witness == null
          ? new RecordResult(screened, null)
          : RecordResult.of(screened, witness.placed().located(), curves);
    }
  }

  /** What a record adds to its family's result. */
  private record Outcome(TestRecord outline, double weight, MaterialResult.Share share)
      implements Serializable {}

  private record Totals(FamilyResult result, List<Tested> tested) implements Serializable {}

  /** Takes the family's records as they were read. */
  public static FamilyStages run(FamilyPlan family, Slices<TestRecord> read) {
    Slices.Shared<FamilyPlan> plan = read.share(family);
    Slices<Screened> alone = read.map(record -> Screening.screen(plan.get().prepare(record)));
    Slices.Shared<Map<String, Verdict>> verdicts =
        read.share(alone.combine(Card::of, PeerReview::byId));
    Slices<Study> located = alone.map(screened -> Study.of(screened.reviewed(verdicts.get())));

    Slices.Shared<FamilyFit> guide =
        read.share(
            located.combine(
                Study::witnesses, all -> FamilyFit.guide(evidence(all, Witness::alone))));
    Slices<Study> placed = located.map(study -> study.placedBy(guide.get()));

    List<Fixes.Use> uses =
        family.fixes().isEmpty()
            ? List.of()
            : placed.combine(study -> study.screened().record().outline(), Fixes.Use::among);
    Fixed fixed = Fixes.of(family.fixes(), List.of(), uses).of(family.name());
    Slices.Shared<FamilyCurves> curves =
        read.share(
            placed.combine(
                Study::witnesses,
                all ->
                    FamilyCurves.fit(
                        evidence(all, Witness::alone),
                        guide.get().refit(evidence(all, Witness::placed)),
                        plan.get().background().with(fixed))));

    Slices<RecordResult> results = placed.map(study -> study.result(curves.get()));
    Totals totals =
        results.combine(
            result ->
                new Outcome(
                    result.record().outline(),
                    result.screened().weight(),
                    MaterialResult.Share.of(result)),
            all -> totals(plan.get(), curves.get(), all, uses));
    return new FamilyStages(results, totals.result(), totals.tested());
  }

  private static List<Evidence> evidence(
      List<List<Witness>> all, Function<Witness, Evidence> pass) {
    return all.stream().flatMap(List::stream).map(pass).toList();
  }

  private static Totals totals(
      FamilyPlan plan, FamilyCurves curves, List<Outcome> all, List<Fixes.Use> uses) {
    Map<String, List<MaterialResult.Share>> shares =
        all.stream()
            .filter(one -> one.weight() > 0)
            .collect(
                Collectors.groupingBy(
                    one -> one.outline().conditions().material(),
                    Collectors.mapping(Outcome::share, Collectors.toList())));
    List<MaterialResult> materials = new ArrayList<>();
    curves
        .laws()
        .curves()
        .forEach(
            (name, laws) ->
                materials.add(
                    MaterialResult.of(
                        laws,
                        plan.name(),
                        plan.background().alloyClass(),
                        shares.getOrDefault(name, List.of()),
                        plan.naming().note(name).stream().toList())));
    List<TestRecord> accepted =
        all.stream().map(Outcome::outline).filter(TestRecord::accepted).toList();
    return new Totals(
        new FamilyResult(
            materials,
            all.stream().flatMap(one -> one.outline().reject().stream()).toList(),
            accepted.stream()
                .flatMap(record -> record.flags().stream())
                .collect(Collectors.groupingBy(Flag::id, Collectors.counting())),
            uses),
        accepted.stream()
            .map(record -> Tested.of(record.conditions()))
            .distinct()
            .sorted(Tested.ORDER)
            .toList());
  }
}
