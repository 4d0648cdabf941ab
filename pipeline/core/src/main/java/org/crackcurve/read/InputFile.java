package org.crackcurve.read;

import java.io.Serializable;
import java.util.List;

/**
 * A file that was found among the inputs.
 *
 * @param path as it is reached from the working folder, and as messages and tables show it
 * @param location its absolute path
 * @param name its path within its input, from which record ids derive
 * @param datasets the {@code dataset.yaml} files that apply to it, the nearest last
 */
public record InputFile(String path, String location, String name, Role role, List<String> datasets)
    implements Serializable {
  /** What is done with a file. */
  public enum Role {
    TABLE,
    /** A {@code dataset.yaml}. */
    SETTINGS,
    OVERRIDES,
    /** It looks like data, in a format that cannot be read. */
    UNSUPPORTED,
    /** It or its folder cannot be opened. */
    UNREADABLE,
    IGNORED;

    /** Returns whether it says how data are to be treated, and holds none. */
    public boolean isSettings() {
      return this == SETTINGS || this == OVERRIDES;
    }
  }
}
