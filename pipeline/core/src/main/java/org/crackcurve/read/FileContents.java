package org.crackcurve.read;

import java.io.Serializable;
import java.util.List;
import org.crackcurve.model.Reject;
import org.crackcurve.model.TestRecord;

/**
 * Everything that one input file gave.
 *
 * @param rejects the file itself or single rows; a faulty record carries its own fault
 */
public record FileContents(Source source, List<TestRecord> records, List<Reject> rejects)
    implements Serializable {}
