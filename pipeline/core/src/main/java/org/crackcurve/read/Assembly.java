package org.crackcurve.read;

import java.util.List;
import org.crackcurve.model.BadInput;
import org.crackcurve.stresslife.SnRecord;

/** Gathers the rows of one table into records. */
interface Assembly {
  /** Throws unless a series has every condition that its rows need. */
  void require(Layout layout) throws BadInput;

  /**
   * Adds a row to its record. Throws if the fault is the row's alone.
   *
   * @param lost how many rows of the series before it could not be read
   */
  void add(Layout layout, List<String> cells, int line, int lost) throws BadInput;

  /** Returns the records in the order of their first rows. */
  List<Draft> drafts(RowRejects rejects);

  /** Does the same for a table of lives. */
  default List<SnRecord> stressLife(TableName table) {
    return List.of();
  }
}
