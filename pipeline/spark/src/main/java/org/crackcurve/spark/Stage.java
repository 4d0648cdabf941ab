package org.crackcurve.spark;

/** The stages of a run, in order, for progress reports. */
public enum Stage {
  READ("reading files"),
  SCREEN("homogenising and screening records"),
  LOCATE("locating singular points"),
  REGRESS("regressing and fitting material curves"),
  PUBLISH("writing tables");

  private final String doing;

  Stage(String doing) {
    this.doing = doing;
  }

  public String doing() {
    return doing;
  }
}
