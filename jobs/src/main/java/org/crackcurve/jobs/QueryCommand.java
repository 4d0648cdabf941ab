package org.crackcurve.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.crackcurve.curve.Identified;
import org.crackcurve.publish.Run;
import org.crackcurve.publish.Store;
import org.crackcurve.publish.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** SQL over the published tables, in an embedded DuckDB. */
@Command(name = "query", description = "Run SQL over the published tables, by their names.")
final class QueryCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "STORE",
      description = "The --out of a run.")
  private Path from = Path.of("");

  @Parameters(
      paramLabel = "SQL",
      description = "In DuckDB's dialect. \"show tables\" lists the tables.")
  private String sql = "";

  QueryCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, Failure {
    Run run = new Store(from).current();
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("jdbc_stream_results", "true");
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", settings);
        Statement statement = connection.createStatement()) {
      for (Table table : run.tables()) {
        statement.execute(
            "create view "
                + table.id()
                + " as from read_parquet("
                + files(run, table)
                + ", hive_partitioning = false)");
      }
      if (statement.execute(sql)) {
        try (ResultSet rows = statement.getResultSet()) {
          print(rows);
        }
      }
      return Exit.DONE;
    } catch (SQLException e) {
      // The driver puts a line about its own internals before the real message.
      String message =
          String.valueOf(e.getMessage()).replaceFirst("^.*pending query result\\s+Error: ", "");
      throw new Failure(
          Exit.FAILED, message + "\nThe tables are " + Identified.listed(run.tables()), e);
    }
  }

  /**
   * Returns a table's files as an SQL list. DuckDB reads each as a glob, so wildcards are escaped.
   */
  private static String files(Run run, Table table) throws IOException {
    return run.files(table).stream()
        .map(file -> "'" + file.toString().replaceAll("[*?\\[]", "[$0]").replace("'", "''") + "'")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private void print(ResultSet rows) throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    List<String> header = new ArrayList<>();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      header.add(columns.getColumnLabel(i));
    }
    try (ResultTable table = console.table(header)) {
      while (rows.next()) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = 1; i <= header.size(); i++) {
          cells.add(rows.getObject(i));
        }
        table.add(cells);
      }
    }
  }
}
