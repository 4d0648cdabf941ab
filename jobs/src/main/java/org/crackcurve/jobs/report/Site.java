package org.crackcurve.jobs.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crackcurve.browse.Findings;
import org.crackcurve.browse.Quality;
import org.crackcurve.browse.StoredRecord;
import org.crackcurve.browse.StoredRecords;
import org.crackcurve.curve.Law;
import org.crackcurve.exchange.Material;
import org.crackcurve.jobs.html.Frame;
import org.crackcurve.jobs.html.Link;
import org.jspecify.annotations.Nullable;

/** All the pages of one run, and of materials that come without records. Threads may share it. */
public final class Site {
  /** Takes a finished page. Several threads call it. */
  interface Sink {
    void accept(String path, String html) throws IOException;
  }

  private final @Nullable Published published;
  private final boolean live;
  private final Frame frame;
  private final Map<String, Material> materials = new LinkedHashMap<>();
  private final Map<String, StoredRecord> cards = new HashMap<>();
  private final Map<String, Material> pages = new HashMap<>();
  private final RejectList rejects;

  /**
   * Lists the run's materials and then the others.
   *
   * @param live whether the pages are served, and so have the generator
   */
  public Site(@Nullable Published published, List<Material> others, boolean live) {
    this.published = published;
    this.live = live;
    List<Link> menu = new ArrayList<>(List.of(new Link("Overview", Paths.OVERVIEW)));
    if (published != null) {
      published.materials().forEach(material -> materials.put(material.name(), material));
      published.records().all().forEach(record -> cards.put(Paths.card(record), record));
      menu.addAll(List.of(new Link("Records", Paths.RECORDS), new Link("Rejects", Paths.REJECTS)));
      if (!published.stressLife().isEmpty()) {
        menu.add(new Link("Stress-life", Paths.STRESS_LIFE));
      }
    }
    for (Material other : others) {
      String name = other.name();
      for (int n = 2; materials.containsKey(name); n++) {
        name = other.name() + " " + n;
      }
      materials.put(name, other.named(name));
    }
    materials.forEach((name, material) -> pages.put(Paths.material(name), material));
    if (live) {
      menu.add(new Link("Generator", Paths.GENERATOR));
    }
    rejects =
        published == null
            ? new RejectList(List.of(), List.of())
            : new RejectList(published.rejects(), published.records().all());
    String run = published == null ? "" : published.run().id();
    frame = new Frame(menu, published == null ? "No store" : "Run " + run, live ? run : "");
  }

  public Frame frame() {
    return frame;
  }

  /** Returns them by their names. */
  public Map<String, Material> materials() {
    return Collections.unmodifiableMap(materials);
  }

  public Optional<StoredRecords> records() {
    return Optional.ofNullable(published).map(Published::records);
  }

  /** Makes the page at a path, if there is one. */
  public Optional<String> page(String path) throws IOException {
    StoredRecord record = cards.get(path);
    if (record != null) {
      Material material = record.accepted() ? materials.get(record.material()) : null;
      return Optional.of(
          card(
              findings(List.of(record)).get(0),
              material == null ? null : new Tabulated(material.first())));
    }
    Material material = pages.get(path);
    if (material != null) {
      return Optional.of(
          materialPage(material, findings(material), new Tabulated(material.first())));
    }
    if (path.equals(Paths.OVERVIEW)) {
      return Optional.of(
          frame.page(
              path,
              "Overview",
              page -> Overview.fill(page, List.copyOf(materials.values()), published, rejects)));
    }
    if (published != null && path.equals(Paths.RECORDS)) {
      return Optional.of(
          frame.page(
              path, "Records", page -> page.finder(RecordList.ofAll(published.records().all()))));
    }
    if (published != null && path.equals(Paths.REJECTS)) {
      return Optional.of(frame.page(path, "Rejects", rejects::fillWhole));
    }
    return published == null ? Optional.empty() : published.stressLife().page(frame, path);
  }

  /** Returns the path of every page. */
  List<String> paths() {
    return Stream.of(pages.keySet(), cards.keySet(), lists()).flatMap(Collection::stream).toList();
  }

  /** Makes every page, a material at a time, so that the points of only a few are in memory. */
  void writeTo(Sink sink) throws IOException {
    List<StoredRecord> all = records().map(StoredRecords::all).orElse(List.of());
    List<Material> inFileOrder =
        Stream.concat(all.stream().map(StoredRecord::material), materials.keySet().stream())
            .distinct()
            .map(materials::get)
            .filter(Objects::nonNull)
            .toList();
    Parallel.forEach(
        inFileOrder,
        material -> {
          List<Findings> findings = findings(material);
          Tabulated curves = new Tabulated(material.first());
          sink.accept(Paths.material(material.name()), materialPage(material, findings, curves));
          Parallel.forEach(
              findings, found -> sink.accept(Paths.card(found.record()), card(found, curves)));
        });
    List<String> rest =
        Stream.concat(
                all.stream()
                    .filter(
                        record -> !record.accepted() || !materials.containsKey(record.material()))
                    .map(Paths::card),
                lists().stream())
            .toList();
    Parallel.forEach(rest, path -> sink.accept(path, page(path).orElseThrow()));
  }

  private List<String> lists() {
    return published == null
        ? List.of(Paths.OVERVIEW)
        : Stream.concat(
                published.stressLife().paths().stream(),
                Stream.of(Paths.RECORDS, Paths.REJECTS, Paths.OVERVIEW))
            .toList();
  }

  private String materialPage(Material material, List<Findings> findings, Tabulated curves) {
    Map<Law, Quality> quality =
        published == null ? Map.of() : published.quality().getOrDefault(material.name(), Map.of());
    return frame.page(
        Paths.material(material.name()),
        material.name(),
        page -> new MaterialPage(material, findings, quality, curves).fill(page, live));
  }

  private String card(Findings found, @Nullable Tabulated curves) {
    StoredRecord record = found.record();
    return frame.page(
        Paths.card(record),
        RecordCard.title(record),
        page ->
            new RecordCard(found, materials.containsKey(record.material()))
                .fill(page, curves, rejects.of(record), live));
  }

  private List<Findings> findings(Material material) throws IOException {
    return findings(records().map(all -> all.accepted(material.name())).orElse(List.of()));
  }

  private List<Findings> findings(List<StoredRecord> records) throws IOException {
    return published == null ? List.of() : published.records().findings(records);
  }
}
