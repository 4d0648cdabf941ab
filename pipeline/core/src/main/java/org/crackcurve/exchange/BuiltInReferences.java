package org.crackcurve.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.crackcurve.curve.MaterialCurve;
import org.crackcurve.model.AlloyClass;
import org.jspecify.annotations.Nullable;

/**
 * The curves that a material of a stated class borrows from, unless its user names others. They are
 * material files among the resources, which {@code bin/make-references} fits to public data.
 */
public final class BuiltInReferences {
  /** The FAA's seven aluminium materials, as the source numbers them. */
  private static final List<String> ALUMINIUM =
      List.of("FAA-01", "FAA-02", "FAA-03", "FAA-08", "FAA-09", "FAA-10", "FAA-11");

  private static final Map<String, MaterialCurve> READ = new ConcurrentHashMap<>();

  private BuiltInReferences() {}

  /** Returns the references of a class. Only aluminium has any. */
  public static List<MaterialCurve> of(@Nullable AlloyClass alloyClass) {
    return alloyClass == AlloyClass.ALUMINIUM
        ? ALUMINIUM.stream()
            .map(name -> READ.computeIfAbsent(name, BuiltInReferences::read))
            .toList()
        : List.of();
  }

  private static MaterialCurve read(String name) {
    String resource = "aluminium/" + name + ".json";
    try (InputStream in =
        Objects.requireNonNull(BuiltInReferences.class.getResourceAsStream(resource), resource)) {
      return MaterialFile.read(in, resource).first();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
