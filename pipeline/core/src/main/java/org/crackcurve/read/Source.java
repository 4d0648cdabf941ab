package org.crackcurve.read;

import java.io.Serializable;
import org.crackcurve.curve.Identified;

/**
 * What became of an input file.
 *
 * @param sha256 empty for a folder, or a file that cannot be read
 * @param rows its data rows: lines under the header that are neither blank nor comments
 */
public record Source(String path, String sha256, Status status, int rows, int records)
    implements Serializable {
  /** How far a file was read. Its records may still be rejected one by one. */
  public enum Status implements Identified {
    READ,
    REJECTED,
    SETTINGS,
    IGNORED
  }
}
