package org.crackcurve.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.crackcurve.jobs.plot.Picture;
import org.crackcurve.jobs.plot.Plot;
import org.jspecify.annotations.Nullable;

/** The picture that a {@code --plot} asks for, if it is given. */
final class PictureFile {
  private final Destination destination;
  private final Optional<String> format;

  /** Throws unless the file's extension is that of a picture. */
  PictureFile(@Nullable String file) throws Failure {
    destination = new Destination(file);
    format = destination.extension(List.of("png", "svg"));
  }

  boolean isWanted() {
    return format.isPresent();
  }

  void save(Plot plot, List<String> notes) throws IOException {
    destination.save(
        out -> {
          if (format.orElseThrow().equals("png")) {
            Picture.writePng(plot, notes, out);
          } else {
            Picture.writeSvg(plot, notes, out);
          }
        });
  }
}
