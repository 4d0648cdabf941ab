package org.crackcurve.jobs.plot;

import java.util.List;
import org.crackcurve.curve.SingularPoint;
import org.crackcurve.curve.Zone;

/**
 * How a series is drawn. Colours are those of Okabe and Ito, which stay apart under colour
 * blindness, and each has a symbol of its own for print in grey.
 */
public record Style(Mark mark, String colour, Symbol symbol) {
  public static final String BLACK = "#000000";
  public static final String GREY = "#7a7a7a";
  public static final String BLUE = "#0072b2";
  public static final String VERMILION = "#d55e00";

  private static final List<String> COLOURS =
      List.of(BLUE, VERMILION, "#009e73", "#cc79a7", "#e69f00", "#56b4e9", BLACK);

  /** How many groups can be told apart. */
  public static final int GROUPS = COLOURS.size();

  /** The kinds of mark, in the order in which they are drawn over each other. */
  public enum Mark {
    AREA,
    DOTS,
    SPECKS,
    THIN_LINE,
    DASHED_LINE,
    LINE,
    HOLLOW,
    SOLID
  }

  /** The outline of a marker. */
  public enum Symbol {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    WEDGE,
    STAR,
    CROSS
  }

  public static Style of(Mark mark, String colour) {
    return new Style(mark, colour, Symbol.CIRCLE);
  }

  /** Returns the style of one of the {@link #GROUPS}. */
  public static Style group(Mark mark, int index) {
    return new Style(mark, COLOURS.get(index % GROUPS), Symbol.values()[index % GROUPS]);
  }

  public static Style zone(Zone zone) {
    return group(
        Mark.LINE,
        switch (zone) {
          case PARIS_1 -> 0;
          case TRANSITION -> 1;
          case INFLEXION -> 2;
          case PARIS_2 -> 3;
          case LOWER_LINE -> 4;
          case NEAR_THRESHOLD, STEEP_START -> 5;
          case KC_EFFECT -> 6;
        });
  }

  /** Gives each kind of singular point a symbol, the same in every plot. */
  public static Style point(Mark mark, String colour, SingularPoint.Kind kind) {
    Symbol symbol =
        switch (kind) {
          case THRESHOLD -> Symbol.CROSS;
          case INFLEXION_START -> Symbol.TRIANGLE;
          case INFLEXION -> Symbol.CIRCLE;
          case INFLEXION_END -> Symbol.WEDGE;
          case TRANSITION_START -> Symbol.SQUARE;
          case TRANSITION_END -> Symbol.DIAMOND;
          case KC_ONSET -> Symbol.STAR;
        };
    return new Style(mark, colour, symbol);
  }

  public Style as(Mark other) {
    return new Style(other, colour, symbol);
  }
}
