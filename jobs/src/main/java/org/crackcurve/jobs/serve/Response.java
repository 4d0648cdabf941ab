package org.crackcurve.jobs.serve;

import java.nio.charset.StandardCharsets;

/**
 * An answer to a request.
 *
 * @param fileName under which it is to be saved; empty if it is to be shown
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
record Response(int status, String type, byte[] body, String fileName) {
  static Response html(int status, String page) {
    return new Response(
        status, "text/html; charset=utf-8", page.getBytes(StandardCharsets.UTF_8), "");
  }

  static Response text(int status, String text) {
    return new Response(
        status, "text/plain; charset=utf-8", text.getBytes(StandardCharsets.UTF_8), "");
  }

  static Response asset(String path, byte[] content) {
    String type =
        path.endsWith(".js")
            ? "text/javascript"
            : path.endsWith(".css") ? "text/css" : "text/plain";
    return new Response(200, type + "; charset=utf-8", content, "");
  }
}
