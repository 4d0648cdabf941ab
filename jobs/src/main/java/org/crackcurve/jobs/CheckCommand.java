package org.crackcurve.jobs;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crackcurve.curve.Interval;
import org.crackcurve.jobs.export.ResultTable;
import org.crackcurve.manual.Fixes;
import org.crackcurve.manual.Overrides;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Flag;
import org.crackcurve.model.Magnitude;
import org.crackcurve.model.Points;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;
import org.crackcurve.read.FileContents;
import org.crackcurve.read.InputFile;
import org.crackcurve.read.RecordReader;
import org.crackcurve.read.Source;
import org.crackcurve.reduce.OperationalThreshold;
import org.crackcurve.screen.LocalScreening;
import org.crackcurve.screen.Screened;
import org.crackcurve.stresslife.SnRecord;
import org.crackcurve.stresslife.SnResult;
import org.crackcurve.units.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how files are understood, without Spark and without fitting. */
@Command(
    name = "check",
    description = "Show how files are understood. Rejects go to stderr and give exit 3.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private Inputs inputs = new Inputs();

  @Option(names = "--points", description = "A row per accepted point, not per record.")
  private boolean points;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    List<InputFile> listed = inputs.list(identity -> false, console);
    List<FileContents> files = listed.stream().map(RecordReader.ofMany()).toList();
    List<Source> sources = files.stream().map(FileContents::source).toList();
    inputs.requireData(sources.stream().anyMatch(Source::isData));
    List<TestRecord> read = all(files, FileContents::records);
    Overrides.Decisions decisions =
        Overrides.of(all(files, FileContents::instructions)).decideOn(read);
    List<Screened> records = LocalScreening.screen(read.stream().map(decisions::apply).toList());
    List<Fix> lines = all(files, FileContents::fixes);
    Fixes fixes =
        Fixes.of(
            Fixes.above(listed, lines),
            lines,
            Fixes.Use.among(records.stream().map(Screened::record).toList()));
    List<SnResult> stressLife = all(files, FileContents::stressLife);
    if (points) {
      printPoints(records);
    } else {
      printRecords(records, stressLife);
    }
    if (points && !stressLife.isEmpty()) {
      console.say(
          "The points of "
              + Figures.count(stressLife.size(), "stress-life record")
              + " are not listed.");
    }
    List<Reject> rejects =
        Stream.of(
                all(files, FileContents::rejects),
                decisions.rejects(),
                fixes.rejects(),
                all(records, screened -> screened.record().reject().stream().toList()))
            .flatMap(List::stream)
            .sorted(Reject.BY_PLACE)
            .toList();
    rejects.forEach(reject -> console.say(reject.text()));
    records.stream()
        .map(Screened::record)
        .filter(record -> record.accepted() && record.flags().contains(Flag.UNUSUAL_RATE))
        .forEach(
            record ->
                console.say(
                    record.place()
                        + ": record "
                        + record.name()
                        + ": its rates are unusual for a metal, but it is used. "
                        + new Magnitude(record.points(), record.conditions().r()).remedy()));
    Inputs.remarks(sources, Integer.MAX_VALUE).forEach(console::say);
    return rejects.stream().allMatch(Reject::intended) ? Exit.DONE : Exit.REJECTS;
  }

  private static <T, U> List<U> all(List<T> items, Function<T, List<U>> parts) {
    return items.stream().flatMap(item -> parts.apply(item).stream()).toList();
  }

  private void printRecords(List<Screened> records, List<SnResult> stressLife) {
    List<String> header =
        List.of(
            "record",
            "material",
            "r",
            "thickness_mm",
            "points",
            "kmax_min_mpa_sqrt_m",
            "kmax_max_mpa_sqrt_m",
            "status",
            "flags",
            "label",
            "source",
            "sheet",
            "threshold_delta_k_mpa_sqrt_m");
    try (ResultTable table = console.table(header)) {
      for (Screened screened : records) {
        TestRecord record = screened.record();
        Interval kmax = record.points().size() == 0 ? null : record.points().kmaxRange();
        table.row(
            record.name(),
            screened.material(),
            record.conditions().r(),
            record.conditions().thickness(),
            record.pointCount(),
            kmax == null ? null : kmax.min(),
            kmax == null ? null : kmax.max(),
            record.status(),
            record.flagIds(),
            screened.label(),
            record.source(),
            record.sheet(),
            screened.threshold().map(OperationalThreshold::deltaK).orElse(null));
      }
      for (SnResult result : stressLife) {
        SnRecord record = result.record();
        Conditions c = record.conditions();
        table.row(
            record.name(),
            c.material(),
            c.r(),
            c.thickness(),
            record.tests().size(),
            null,
            null,
            "accepted",
            "stress_life",
            result.reason().isEmpty() ? record.name() : "not fitted: " + result.reason(),
            record.source(),
            record.sheet(),
            null);
      }
    }
  }

  private void printPoints(List<Screened> records) {
    try (ResultTable table =
        console.table(
            List.of(
                "record",
                "material",
                "r",
                "thickness_mm",
                "kmax_mpa_sqrt_m",
                "dadn_m_per_cycle"))) {
      for (TestRecord record :
          records.stream().map(Screened::record).filter(TestRecord::accepted).toList()) {
        Conditions c = record.conditions();
        Points measured = record.points();
        IntStream.range(0, measured.size())
            .boxed()
            .sorted(Comparator.comparingInt(measured::line))
            .forEach(
                i ->
                    table.row(
                        record.name(),
                        c.material(),
                        c.r(),
                        c.thickness(),
                        measured.kmax(i),
                        measured.rate(i)));
      }
    }
  }
}
