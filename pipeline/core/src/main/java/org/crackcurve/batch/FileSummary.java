package org.crackcurve.batch;

import java.io.Serializable;
import java.util.List;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Fix;
import org.crackcurve.model.Instruction;
import org.crackcurve.model.Reference;
import org.crackcurve.model.TestRecord;
import org.crackcurve.read.FileContents;
import org.crackcurve.read.Source;

/**
 * What a file gave, but for its points and rejected rows. It is enough to plan a run without
 * reading the file again.
 *
 * @param key as in {@link Survey.Item}
 * @param records each with its first and last point only
 */
public record FileSummary(
    String key,
    Source source,
    List<TestRecord> records,
    SnCounts stressLife,
    List<RejectGroup> rejects,
    List<Instruction> instructions,
    List<Fix> fixes,
    List<Reference> references)
    implements Serializable {

  public static FileSummary of(String key, FileContents file) {
    return new FileSummary(
        key,
        file.source(),
        file.records().stream().map(TestRecord::outline).toList(),
        SnCounts.of(file.stressLife()),
        RejectGroup.of(file.rejects().stream().map(RejectGroup::new)),
        file.instructions(),
        file.fixes(),
        file.references());
  }

  /** A file that could be hashed and yet not read has met a passing fault, and is tried again. */
  public boolean isFinal() {
    return source.sha256().isEmpty()
        || rejects.stream()
            .noneMatch(group -> group.first().fault().code() == Fault.Code.UNREADABLE_FILE);
  }
}
