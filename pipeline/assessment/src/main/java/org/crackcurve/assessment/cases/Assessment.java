package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.util.List;
import org.crackcurve.model.BadInput;
import org.crackcurve.read.CaseRow;

/** A kind of question that a case table can ask. */
public interface Assessment {
  /** Returns the columns that an answer fills, before its message. */
  List<Output> outputs();

  Case read(CaseRow row) throws BadInput, IOException;
}
