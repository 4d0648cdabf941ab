package org.crackcurve.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  private static final String PUBLISHED = "?material=7075-T6&thickness=4.32&r=0.4&units=mm";

  @TempDir Path folder;

  @Test
  void withoutAStoreItGeneratesTheBuiltInCurves() throws Exception {
    try (Served served = Served.start()) {
      assertEquals("127.0.0.1", served.address().getHost());
      Exhibit.assertPublished(Pages.table(served.page("generator.html" + PUBLISHED), "#result"));
      assertEquals(
          Cli.call(
                  "curve",
                  "--material",
                  "7075-T6",
                  "--thickness",
                  4.32,
                  "--r",
                  0.4,
                  "--units",
                  "mm")
              .out(),
          new String(served.get("curve.csv" + PUBLISHED).body(), StandardCharsets.UTF_8));
      HttpResponse<byte[]> png = served.get("curve.png" + PUBLISHED);
      assertEquals(
          "attachment; filename=\"curve_7075-t6_r0.4_4.32mm.png\"",
          png.headers().firstValue("Content-Disposition").orElseThrow());
      assertEquals(2250, ImageIO.read(new ByteArrayInputStream(png.body())).getWidth());
      assertTrue(
          served
              .page(served.page("").expectFirst("td a").attr("href"))
              .text()
              .contains("Lunas García 2023"));
    }
  }

  @Test
  void wrongConditionsGiveAMessageAndNoCurve() throws Exception {
    try (Served served = Served.start()) {
      Map<String, String> faults =
          Map.of(
              "r=1",
              "R must be below 1",
              "r=0,4",
              "R must be a number",
              "thickness=0",
              "must be positive",
              "material=x",
              "There is no material \"x\"",
              "law=paris",
              "has no paris law",
              "units=feet",
              "si, mm or us");
      for (Map.Entry<String, String> fault : faults.entrySet()) {
        Element result = served.page("generator.html?" + fault.getKey()).expectFirst("#result");
        assertTrue(
            result.text().contains(fault.getValue()) && result.select("figure, a").isEmpty(),
            result.text());
        assertEquals(400, served.get("curve.xlsx?" + fault.getKey()).statusCode());
      }
    }
  }

  @Test
  void itAnswersOnlyToItsOwnNameAndOnlyReads() throws Exception {
    try (Served served = Served.start()) {
      String own = "Host: localhost:" + served.address().getPort();
      assertEquals(200, served.status("GET / HTTP/1.1", own));
      assertEquals(200, served.status("HEAD /generator.html HTTP/1.1", own));
      for (String host :
          List.of(
              "other.invalid",
              "localhost.other.invalid",
              "127.0.0.1.other.invalid:80",
              "localhost@other.invalid")) {
        assertEquals(403, served.status("GET / HTTP/1.1", "Host: " + host));
      }
      assertEquals(403, served.status("GET / HTTP/1.0"));
      assertEquals(403, served.status("GET / HTTP/1.1", own, "Host: other.invalid"));
      assertEquals(403, served.status("GET http://other.invalid/ HTTP/1.1", own));
      for (String method : List.of("POST", "PUT", "DELETE")) {
        assertEquals(405, served.status(method + " / HTTP/1.1", own));
      }
      for (String path :
          List.of("/assets/../../version.txt", "/assets/%2e%2e/style.css", "/log4j2.properties")) {
        assertEquals(404, served.status("GET " + path + " HTTP/1.1", own));
      }
      Cli.call("serve", "--port", served.address().getPort()).ended(1, "Give another with --port");
    }
    Cli.call("serve", "--port", 70000).ended(2, "--port must be");
    Cli.call("serve", "--port", 0, "--from", folder).ended(1, "holds no published run");
  }

  @Test
  void itDrawsTheNearRecordsAndOffersFilesBesideTheStore() throws Exception {
    Path file = folder.resolve("mine.json");
    Cli.call("export", "--material", "7075-T651", "-o", file).succeeded();
    try (Served served = Served.start("--from", Exhibit.lab().store(), "--material", file)) {
      Document page = served.page("generator.html?material=7075-T6&r=0.6&thickness=5");
      List<String> names = Pages.plots(page, "#result").get(0).findValuesAsText("name");
      assertEquals(
          List.of("synthetic, R = 0.5, 6 mm", "synthetic, R = 0.5, 3 mm"),
          names.stream().filter(name -> name.startsWith("synthetic")).toList());
      assertTrue(names.contains("extrapolated") && !names.contains("curve"), names.toString());
      assertTrue(
          page.select(".warnings").text().contains("R 0.6 is outside the tested -0.5 to 0.5"));
      List<String> inGap =
          Pages.plots(served.page("generator.html?material=7075-T6&r=-0.2"), "#result")
              .get(0)
              .findValuesAsText("name");
      assertEquals(
          List.of("-0.5", "0.1"),
          inGap.stream()
              .filter(name -> name.startsWith("synthetic"))
              .map(name -> name.split("[=,] ")[2])
              .distinct()
              .sorted()
              .toList());
      assertTrue(
          page.select("option")
              .eachText()
              .containsAll(List.of("7075-T651 (mine.json)", "7075-T6 (built in)")));
    }
  }

  @Test
  void itFollowsANewRunAndARollback() throws Exception {
    Lab lab = Lab.in(folder);
    lab.record("A", "One", 0.1, 1e-10);
    lab.run().succeeded();
    try (Served served = Served.start("--from", lab.store())) {
      String first = served.page("").body().attr("data-run");
      lab.record("B", "Two", 0.1, 2e-10);
      lab.run().succeeded();
      assertEquals(
          lab.runs("run_id").get(1),
          new String(served.get("run.txt").body(), StandardCharsets.UTF_8));
      String two = served.page("").select("#materials a").last().attr("href");
      assertEquals("Two", served.page(two).expectFirst("h1").text());
      lab.call("rollback", first).succeeded();
      assertEquals(404, served.get(two).statusCode());
      Files.delete(lab.root().resolve("current").path());
      assertEquals(500, served.get("").statusCode());
    }
  }
}
