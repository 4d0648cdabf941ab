package org.crackcurve.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crackcurve.model.Fault;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * What the {@code dataset.yaml} files above a data file say, the nearest one first for each key.
 * Values are read as text, so that a material called 2024 or NO stays what it is.
 */
final class Dataset {
  static final String FILE_NAME = "dataset.yaml";

  private final Map<Field, Stated> conditions = new EnumMap<>(Field.class);
  private final Map<Field, String> columns = new EnumMap<>(Field.class);
  private final Map<Field, String> units = new EnumMap<>(Field.class);

  private final List<FixLine> fixes = new ArrayList<>();

  /** The line that is being read, for messages. */
  private int line;

  private Dataset() {}

  /** Reads the files, which are given from the farthest folder to the nearest. */
  static Dataset read(List<String> paths) throws BadInput {
    Dataset dataset = new Dataset();
    for (String path : paths) {
      dataset.line = 1;
      try (Reader reader = Files.newBufferedReader(Path.of(path))) {
        Node root = new Yaml(new LoaderOptions()).compose(reader);
        if (root != null) {
          dataset.add(root);
        }
      } catch (MarkedYAMLException e) {
        throw broken(
            path,
            e.getProblemMark().getLine() + 1,
            "not valid YAML: " + e.getProblem() + ". Write one \"key: value\" on each line");
      } catch (IOException | YAMLException e) {
        throw broken(
            path,
            1,
            "cannot be read (" + e.getMessage() + "). Check its permissions, and save it as UTF-8");
      } catch (BadInput e) {
        throw broken(path, dataset.line, e.fault().message());
      }
    }
    return dataset;
  }

  Map<Field, Stated> conditions() {
    return conditions;
  }

  List<FixLine> fixes() {
    return fixes;
  }

  /** Reads a column's heading, with the names and units that the dataset adds. */
  Optional<Heading> heading(String text) {
    Optional<Heading> mapped =
        columns.entrySet().stream()
            .filter(
                column ->
                    column.getValue().equalsIgnoreCase(text)
                        || column.getValue().equalsIgnoreCase(Heading.name(text)))
            .findFirst()
            .map(column -> new Heading(column.getKey(), Heading.bracketedUnit(text)));
    return mapped
        .or(() -> Heading.parse(text))
        .map(
            found ->
                found.unit().isEmpty()
                    ? new Heading(found.field(), units.getOrDefault(found.field(), ""))
                    : found);
  }

  private void add(Node root) throws BadInput {
    Set<Field> seen = EnumSet.noneOf(Field.class);
    for (NodeTuple entry : entries(root)) {
      String key = text(entry.getKeyNode());
      switch (key) {
        case "columns" -> addByField(entry.getValueNode(), columns);
        case "units" -> addByField(entry.getValueNode(), units);
        case "coefficients" -> addFixes(entry.getValueNode(), "");
        case "source", "note" -> {}
        default -> {
          Heading heading =
              Heading.parse(key)
                  .filter(found -> !found.field().isMeasurement())
                  .orElseThrow(() -> unknown(key));
          if (!seen.add(heading.field())) {
            throw new BadInput(
                Fault.Code.BAD_DATASET, heading.field().id() + " is given twice. Keep one");
          }
          String value = text(entry.getValueNode());
          if (!value.isEmpty()) {
            conditions.put(heading.field(), new Stated(heading, value).checked());
          }
        }
      }
    }
  }

  /** Takes {@code name: value} lines, which may stand under the name of one material. */
  private void addFixes(Node mapping, String material) throws BadInput {
    if (mapping instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
      return;
    }
    for (NodeTuple entry : entries(mapping)) {
      String key = text(entry.getKeyNode());
      if (material.isEmpty() && !key.isEmpty() && entry.getValueNode() instanceof MappingNode) {
        addFixes(entry.getValueNode(), key);
      } else {
        String value = text(entry.getValueNode());
        fixes.add(new FixLine(line, material, key, value));
      }
    }
  }

  private void addByField(Node mapping, Map<Field, String> target) throws BadInput {
    for (NodeTuple entry : entries(mapping)) {
      String key = text(entry.getKeyNode());
      target.put(Field.named(key).orElseThrow(() -> unknown(key)), text(entry.getValueNode()));
    }
  }

  private List<NodeTuple> entries(Node node) throws BadInput {
    line = node.getStartMark().getLine() + 1;
    if (node instanceof MappingNode mapping) {
      return mapping.getValue();
    }
    throw new BadInput(
        Fault.Code.BAD_DATASET,
        "\"key: value\" lines are expected here. Add the colon and a space");
  }

  private String text(Node node) throws BadInput {
    line = node.getStartMark().getLine() + 1;
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw new BadInput(Fault.Code.BAD_DATASET, "a single value is expected here. Put it in quotes");
  }

  private static BadInput unknown(String key) {
    return new BadInput(
        Fault.Code.BAD_DATASET,
        "the key "
            + Stated.quote(key)
            + " is not known here. Use columns, units, coefficients, source, note or a condition"
            + " such as material, r or thickness");
  }

  private static BadInput broken(String path, int line, String message) {
    return new BadInput(Fault.Code.BAD_DATASET, path + ":" + line + ": " + message);
  }
}
