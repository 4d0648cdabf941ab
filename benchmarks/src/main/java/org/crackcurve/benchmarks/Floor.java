package org.crackcurve.benchmarks;

import org.apache.spark.sql.SparkSession;

/** The least that any Spark job costs: it starts, writes one small Parquet table and stops. */
public final class Floor {
  private Floor() {}

  /** Writes the table into the folder {@code args[0]}. */
  public static void main(String[] args) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
    spark.range(100).write().mode("overwrite").parquet(args[0]);
    spark.stop();
  }
}
