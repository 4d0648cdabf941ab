package org.crackcurve.jobs.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.crackcurve.curve.Identified;
import org.crackcurve.jobs.plot.Picture;
import org.crackcurve.jobs.plot.Series;
import org.jspecify.annotations.Nullable;

/** The files that a curve can be written as. Each id is an extension. */
public enum CurveFormat implements Identified {
  CSV("text/csv; charset=utf-8"),
  JSON("application/json"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  PNG("image/png"),
  SVG("image/svg+xml");

  private final String mediaType;

  CurveFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  public boolean isPicture() {
    return this == PNG || this == SVG;
  }

  /** Writes a curve. Only a picture shows the records. */
  public void write(CurveSheet sheet, List<Series> records, OutputStream out) throws IOException {
    switch (this) {
      case CSV -> sheet.curve().writeCsv(out);
      case JSON -> writeJson(sheet, out);
      case XLSX -> writeWorkbook(sheet, out);
      case PNG -> Picture.writePng(sheet.plot(records), sheet.footnotes(), out);
      case SVG -> Picture.writeSvg(sheet.plot(records), sheet.footnotes(), out);
    }
  }

  private static void writeJson(CurveSheet sheet, OutputStream out) throws IOException {
    Map<String, @Nullable Object> json = sheet.identity();
    json.put("notes", sheet.remarks(true));
    json.put("singular_points", sheet.points().named());
    json.put("coefficients", sheet.coefficients().named());
    json.put("curve", sheet.curve().named());
    out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(json));
    out.write('\n');
  }

  private static void writeWorkbook(CurveSheet sheet, OutputStream out) throws IOException {
    Rows about = new Rows("about", "value");
    sheet.identity().forEach((key, value) -> about.add(key, value));
    sheet.remarks(true).forEach(remark -> about.add("note", remark));
    try (Spreadsheet book = new Spreadsheet(out)) {
      book.add("about", about);
      book.add("singular points", sheet.points());
      book.add("curve", sheet.curve());
      book.add("coefficients", sheet.coefficients());
    }
  }
}
