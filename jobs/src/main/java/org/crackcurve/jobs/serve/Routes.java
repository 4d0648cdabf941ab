package org.crackcurve.jobs.serve;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crackcurve.jobs.export.CurveFormat;
import org.crackcurve.jobs.html.Frame;
import org.crackcurve.jobs.report.Paths;
import org.crackcurve.jobs.report.Site;

/** Gives each path its answer. No path names a file on the disk. */
record Routes(CurrentSite current) {
  /** Tells an open page which run is published. */
  private static final String RUN = "run.txt";

  /** Takes the path without its leading slash, and the query as it was sent. */
  Response answer(String path, String query) throws IOException {
    Optional<byte[]> asset = Frame.asset(path);
    if (asset.isPresent()) {
      return Response.asset(path, asset.get());
    }
    if (path.equals(RUN)) {
      return Response.text(200, current.run());
    }
    Site site = current.get();
    if (path.equals(Paths.GENERATOR)) {
      return new Generator(site, parameters(query)).page();
    }
    for (CurveFormat format : CurveFormat.values()) {
      if (path.equals("curve." + format.id())) {
        return new Generator(site, parameters(query)).download(format);
      }
    }
    return site.page(path.isEmpty() ? Paths.OVERVIEW : path)
        .map(page -> Response.html(200, page))
        .orElseGet(
            () ->
                Response.html(
                    404,
                    site.frame()
                        .page(
                            path,
                            "No such page",
                            page ->
                                page.text(
                                    "A newer run may have dropped its material or record."))));
  }

  private static Map<String, String> parameters(String query) {
    Map<String, String> parameters = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        parameters.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
      }
    }
    return parameters;
  }
}
