package org.crackcurve.assessment.cases;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crackcurve.assessment.intensity.StressGrid;
import org.crackcurve.model.BadInput;
import org.crackcurve.model.Fault;
import org.crackcurve.read.CaseFile;
import org.crackcurve.read.Field;
import org.crackcurve.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The spectra, stress grids and profiles that rows name. Each is read once for as long as rows go
 * on naming it.
 */
public final class SideFiles {
  private static final int MOST_KEPT = 64;

  private final Location folder;
  private final Map<String, Read<SpectrumFile>> spectra = new HashMap<>();
  private final Map<String, Read<StressGrid>> grids = new HashMap<>();

  private final Map<String, Read<ProfileFile>> profiles = new HashMap<>();

  private record Read<T>(@Nullable T content, @Nullable BadInput fault) {}

  private interface Reader<T> {
    T read(CaseFile table) throws BadInput, IOException;
  }

  /** Takes the folder that relative paths start from. */
  public SideFiles(Location folder) {
    this.folder = folder;
  }

  SpectrumFile spectrum(String path) throws BadInput, IOException {
    return once(spectra, path, SpectrumFile.FIELDS, SpectrumFile::read);
  }

  ProfileFile profile(String path) throws BadInput, IOException {
    return once(profiles, path, ProfileFile.FIELDS, ProfileFile::read);
  }

  StressGrid grid(String path) throws BadInput, IOException {
    return once(grids, path, List.of(Field.X, Field.Y, Field.STRESS), SideFiles::readGrid);
  }

  private <T> T once(Map<String, Read<T>> known, String path, List<Field> fields, Reader<T> reader)
      throws BadInput, IOException {
    Read<T> read = known.get(path);
    if (read == null) {
      if (known.size() == MOST_KEPT) {
        known.clear();
      }
      try {
        read = new Read<>(read(path, fields, reader), null);
      } catch (BadInput e) {
        read = new Read<>(null, e);
      }
      known.put(path, read);
    }
    if (read.fault() != null) {
      throw read.fault();
    }
    return Objects.requireNonNull(read.content());
  }

  private <T> T read(String path, List<Field> fields, Reader<T> reader)
      throws BadInput, IOException {
    // A table may name a path beside itself, but never another host.
    Location file = path.startsWith("/") ? Location.of(Path.of(path)) : folder.resolve(path);
    if (!file.is(Location.Kind.FILE)) {
      throw new BadInput(
          Fault.Code.UNREADABLE_FILE,
          file + " is not a file. Give its path from the table's folder");
    }
    try (CaseFile table = CaseFile.open(file, path, fields, Map.of())) {
      return reader.read(table);
    } catch (IllegalArgumentException e) {
      throw new BadInput(Fault.Code.BAD_ROW, path + ": " + e.getMessage());
    } catch (AccessDeniedException e) {
      throw new BadInput(
          Fault.Code.UNREADABLE_FILE, path + " cannot be read. Check its permissions");
    }
  }

  private static StressGrid readGrid(CaseFile table) throws BadInput, IOException {
    boolean across = table.head().gives(Field.X);
    boolean down = table.head().gives(Field.Y);
    if (!(across || down) || !table.head().unread().isEmpty()) {
      throw new IllegalArgumentException(
          "a stress grid has the columns x_mm, y_mm and sigma_mpa, and no other. One of x and y may"
              + " be left out");
    }
    List<StressGrid.Node> nodes =
        table.readAll(
            row ->
                new StressGrid.Node(
                    across ? row.number(Field.X) : 0,
                    down ? row.number(Field.Y) : 0,
                    row.number(Field.STRESS)));
    if (nodes.size() < 2) {
      throw new IllegalArgumentException("a stress grid needs at least two nodes");
    }
    return new StressGrid(nodes);
  }
}
