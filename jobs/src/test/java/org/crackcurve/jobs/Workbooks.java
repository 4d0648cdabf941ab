package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads a workbook back. */
final class Workbooks {
  private Workbooks() {}

  /** Returns the rows of each sheet under its header, and fails at a formula. */
  static Map<String, List<List<String>>> read(Path file) throws IOException {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        List<List<String>> rows = new ArrayList<>();
        for (Row row : sheet.read()) {
          row.stream()
              .filter(Objects::nonNull)
              .map(Cell::getFormula)
              .forEach(formula -> assertNull(formula));
          rows.add(row.stream().map(cell -> cell == null ? "" : cell.getText()).toList());
        }
        sheets.put(sheet.getName(), rows.subList(1, rows.size()));
      }
    }
    return sheets;
  }
}
