package org.crackcurve.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Points;

/** Gathers rows of rates against K: a row is a point. */
final class RateAssembly implements Assembly {
  /** A row's conditions, with what is worked out from them once. */
  private record Described(Identity identity, Identity key, boolean sound) {}

  private final Map<Identity, Draft> drafts = new LinkedHashMap<>();
  private final Descriptions<Described> descriptions = new Descriptions<>();

  @Override
  public void require(Layout layout) throws BadInput {
    new Needs(layout).field(Field.MATERIAL, "7075-T6").field(Field.R, "0.1").require();
  }

  @Override
  public void add(Layout layout, List<String> cells, int line, int lost) throws BadInput {
    Described row =
        descriptions.of(
            layout,
            cells,
            () -> {
              Identity identity = Identity.read(layout, cells, OptionalDouble.empty());
              return new Described(identity, identity.key(), identity.fault().isEmpty());
            });
    double rate = layout.positive(cells, Field.DADN);
    OptionalDouble kmax =
        row.sound() ? layout.kmax(cells, row.identity().conditions().r()) : OptionalDouble.empty();
    Draft draft = drafts.computeIfAbsent(row.key(), key -> new Draft(row.identity(), line));
    draft.spelled(row.identity());
    draft.count(1);
    if (kmax.isPresent()) {
      draft.add(new Points.Point(kmax.getAsDouble(), rate, line));
    } else {
      draft.reject(Convention.MISSING);
    }
  }

  @Override
  public List<Draft> drafts(RowRejects rejects) {
    return List.copyOf(drafts.values());
  }
}
