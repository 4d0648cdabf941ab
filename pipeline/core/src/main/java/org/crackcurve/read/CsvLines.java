package org.crackcurve.read;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.crackcurve.model.Fault;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a UTF-8 CSV file, with their numbers. A row is one line, so that a stray quote costs
 * that row and cannot swallow the rest of the file.
 */
final class CsvLines implements Closeable {
  private static final int MOST_COLUMNS = 4096;

  private final BufferedReader reader;
  private final CsvParser parser;
  private int number;

  CsvLines(InputStream in) {
    reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    CsvParserSettings settings = new CsvParserSettings();
    settings.setCommentProcessingEnabled(false);
    settings.setMaxCharsPerColumn(-1);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.setReadInputOnSeparateThread(false);
    parser = new CsvParser(settings);
  }

  /** Returns the next line that holds more than commas and spaces, stripped, or null at the end. */
  @Nullable String next() throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      number++;
      String text = (line.startsWith("\uFEFF") ? line.substring(1) : line).strip();
      if (text.chars().anyMatch(c -> c != ',' && c != ' ')) {
        return text;
      }
    }
    return null;
  }

  /** Returns the number of the line that was read last, counting from 1. */
  int number() {
    return number;
  }

  /** Splits a line into stripped cells. */
  List<String> cells(String line) throws BadInput {
    requireText(line);
    try {
      return Arrays.stream(parser.parseLine(line)).map(String::strip).toList();
    } catch (TextParsingException e) {
      throw new BadInput(
          Fault.Code.BAD_ROW,
          "the line has more than " + MOST_COLUMNS + " cells. Put one point on each line");
    }
  }

  /** Throws unless a row has the header's number of cells, not counting empty ones at the end. */
  static void requireWidth(List<String> cells, int width) throws BadInput {
    if (cells.size() < width || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw new BadInput(
          Fault.Code.BAD_ROW,
          "the row has "
              + cells.size()
              + (cells.size() == 1 ? " cell" : " cells")
              + " and the header has "
              + width
              + ". Use decimal points, and put text that holds commas in quotes");
    }
  }

  static void requireText(String line) throws BadInput {
    if (line.indexOf('\uFFFD') >= 0 || line.indexOf('\0') >= 0) {
      throw new BadInput(
          Fault.Code.UNSUPPORTED_FORMAT,
          "the line is not UTF-8 text. Save the file as \"CSV UTF-8\"");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
