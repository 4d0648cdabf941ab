package org.crackcurve.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.crackcurve.curve.Identified;
import org.crackcurve.curve.SingularPoint.Kind;
import org.crackcurve.form.Sheet;
import org.crackcurve.form.TextLine;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Conditions;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Instruction;
import org.crackcurve.model.Place;
import org.crackcurve.model.Reject;

/** Reads the rows of an {@code overrides.csv}. A line that starts with # is switched off. */
final class OverrideRows {
  static final String FILE_NAME = "overrides.csv";

  private final Layout layout;
  private final List<String> names;

  private OverrideRows(TableHead head) throws BadInput {
    layout = Layout.single(head);
    List<String> header = head.header().cells();
    names = header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (!layout.hasColumn(Field.RECORD) && !layout.hasColumn(Field.RECORD_ID)) {
      throw noHeader();
    }
  }

  /** Returns the rows that can be read, and adds the others to {@code rejects}. */
  static List<Instruction> read(Sheet sheet, String source, List<Reject> rejects)
      throws IOException, BadInput {
    for (TextLine first = sheet.peek(0);
        first != null && first.mayBeComment();
        first = sheet.peek(0)) {
      sheet.next();
    }
    if (sheet.peek(0) == null) {
      return List.of();
    }
    Header header =
        Header.withColumn(sheet, List.of("action"), Vocabulary.USUAL, Purpose.CASES)
            .orElseThrow(OverrideRows::noHeader);
    // A line above the header is a title here, and selects nothing.
    TableHead head = TableHead.read(sheet, header, Dataset.NONE);
    OverrideRows table =
        new OverrideRows(new TableHead(header, head.columns(), Map.of(), List.of()));
    // Files that are typed by hand often stop a row at its last value.
    TableRows shapes = new TableRows(sheet, header, true);
    List<Instruction> instructions = new ArrayList<>();
    for (TextLine line = sheet.next(); line != null; line = sheet.next()) {
      if (line.mayBeComment()) {
        continue;
      }
      Place place = new Place(source, line.number());
      try {
        instructions.add(table.row(place, shapes.split(line).whole()));
      } catch (BadInput e) {
        rejects.add(place.reject("", new Fault(Fault.Code.BAD_OVERRIDE, e.fault().message())));
      }
    }
    return instructions;
  }

  private static BadInput noHeader() {
    return bad(
        "the header needs the columns record and action. Start the file with"
            + " \"record,action,weight,point,kmax_mpa_sqrt_m,note\"");
  }

  private Instruction row(Place place, List<String> cells) throws BadInput {
    String id = layout.text(cells, Field.RECORD_ID);
    String record = id.isEmpty() ? layout.recordName(cells) : id;
    if (record.isEmpty()) {
      throw bad("the record cell is empty. Give the record's name or its record_id");
    }
    Optional<Stated> r = layout.find(cells, Field.R);
    return new Instruction(
        place,
        new Instruction.Selector(
            record,
            layout.text(cells, Field.MATERIAL),
            cell(cells, "source"),
            r.isPresent() ? r.get().number() : null,
            layout.size(cells, Field.THICKNESS)),
        action(cells),
        cell(cells, "note"));
  }

  private Instruction.Action action(List<String> cells) throws BadInput {
    String action = cell(cells, "action").toLowerCase(Locale.ROOT);
    boolean weighs = !layout.text(cells, Field.WEIGHT).isEmpty();
    boolean pins = !cell(cells, "point").isEmpty() || !layout.text(cells, Field.KMAX).isEmpty();
    if ((action.equals("weight") && pins) || (action.equals("pin") && weighs)) {
      throw bad("the row has both a weight and a point. Give each a row of its own");
    }
    return switch (action) {
      case "exclude" -> new Instruction.Exclude();
      case "weight" -> new Instruction.Weigh(weight(cells));
      case "pin" -> new Instruction.PinAt(point(cells), kmax(cells));
      default ->
          throw bad(
              "the action " + Stated.quote(action) + " is not known. Write exclude, weight or pin");
    };
  }

  private double weight(List<String> cells) throws BadInput {
    double weight = layout.get(cells, Field.WEIGHT).number();
    Optional<String> wrong = Conditions.wrongWeight(weight);
    if (wrong.isPresent()) {
      throw bad(wrong.get());
    }
    return weight;
  }

  private Kind point(List<String> cells) throws BadInput {
    String point = cell(cells, "point");
    return Identified.find(Kind.class, point.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                bad(
                    "the point "
                        + Stated.quote(point)
                        + " is not known. Write one of "
                        + Identified.listed(List.of(Kind.values()))));
  }

  private double kmax(List<String> cells) throws BadInput {
    if (!layout.hasColumn(Field.KMAX)) {
      throw bad("a pin needs its Kmax. Add a column kmax_mpa_sqrt_m");
    }
    return layout.positive(cells, Field.KMAX);
  }

  private String cell(List<String> cells, String name) {
    int column = names.indexOf(name);
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private static BadInput bad(String message) {
    return new BadInput(Fault.Code.BAD_OVERRIDE, message);
  }
}
