package org.crackcurve.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an analyst has decided about a record that stays in use.
 *
 * @param weight replaces every automatic weight; null if none was set
 */
public record Manual(@Nullable Double weight, List<Pin> pins) implements Serializable {
  public static final Manual NONE = new Manual(null, List.of());
}
