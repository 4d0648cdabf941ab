package org.crackcurve.form;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.crackcurve.model.BadInput;

/** A compressed file, unpacked into a temporary one for as long as it is open. */
final class Gzip implements Book {
  private static final int BUFFER = 1 << 16;

  /** Opens the unpacked file. */
  interface Inner {
    Book open(Path file) throws IOException, BadInput;
  }

  private final Path unpacked;
  private final Book book;

  private Gzip(Path unpacked, Book book) {
    this.unpacked = unpacked;
    this.book = book;
  }

  static Book open(Path file, Inner inner) throws IOException, BadInput {
    // The size that a gzip file declares cannot be trusted, so a first pass only counts.
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(raw, BUFFER)) {
      byte[] buffer = new byte[BUFFER];
      long size = 0;
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        size += n;
        Limit.UNPACKED_BYTES.check(size);
      }
    } catch (ZipException | EOFException e) {
      throw Damage.of("gzip file", e);
    }
    Path unpacked = Files.createTempFile("crackcurve", null);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file), BUFFER);
        OutputStream out = Files.newOutputStream(unpacked)) {
      in.transferTo(out);
      return new Gzip(unpacked, inner.open(unpacked));
    } catch (IOException | BadInput e) {
      Files.delete(unpacked);
      throw e;
    }
  }

  @Override
  public List<Tab> tabs() {
    return book.tabs();
  }

  @Override
  public void close() throws IOException {
    try {
      book.close();
    } finally {
      Files.delete(unpacked);
    }
  }
}
