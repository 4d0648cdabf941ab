package org.crackcurve.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts Spark for a batch. */
public final class Engine {
  /** Spark in this process, on every core. */
  public static final String EMBEDDED = "local[*]";

  private static final String LOOPBACK = "127.0.0.1";

  private Engine() {}

  /** Starts Spark on {@code master}. Embedded, it listens on loopback only. It has no web page. */
  public static JavaSparkContext start(String master) {
    SparkConf conf =
        new SparkConf()
            .setAppName("crackcurve")
            .setMaster(master)
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.matches("local(\\[.*\\])?")) {
      conf.set("spark.driver.bindAddress", LOOPBACK).set("spark.driver.host", LOOPBACK);
    }
    return new JavaSparkContext(conf);
  }
}
