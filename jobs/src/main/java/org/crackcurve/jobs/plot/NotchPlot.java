package org.crackcurve.jobs.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crackcurve.assessment.cases.NotchCase;
import org.crackcurve.assessment.notch.Arrest;
import org.crackcurve.assessment.notch.Resistance;
import org.crackcurve.units.Figures;

/**
 * The Kitagawa-Takahashi diagram of a material, with the stresses that pass each boundary at a
 * notch.
 */
public record NotchPlot(String name, NotchCase.Diagram diagram) {
  private static final int NODES = 120;

  public Plot plot() {
    Resistance material = diagram.material();
    double from = Math.min(material.grain() / 2, material.length() / 10) / 2;
    double to =
        Math.max(
            30 * material.length(),
            diagram.arrest() == null ? 0 : 2 * diagram.arrest().highest().length());
    double[] lengths =
        IntStream.rangeClosed(0, NODES)
            .mapToDouble(i -> from * Math.pow(to / from, (double) i / NODES))
            .toArray();
    double[] whole = {from, to};
    Style guide = Style.of(Style.Mark.THIN_LINE, Style.GREY);
    Plot.Builder plot =
        new Plot.Builder(
                "Kitagawa-Takahashi diagram" + (name.isEmpty() ? "" : ": " + name),
                Axis.Scale.log("Crack length (mm)"),
                Axis.Scale.log(StringUtils.capitalize(diagram.stress()) + " (MPa)"))
            .add(
                Series.function(
                    "Plain limit, long crack",
                    guide,
                    new double[] {from, material.length(), to},
                    a -> Math.min(material.plainLimit(), material.longCrack(a))))
            .add(
                Series.function(
                    "Vallellano",
                    Style.of(Style.Mark.LINE, Style.BLUE),
                    lengths,
                    material::threshold))
            .add(
                Series.function(
                    "El Haddad",
                    Style.of(Style.Mark.DASHED_LINE, Style.BLUE),
                    lengths,
                    material::elHaddad))
            .add(
                Series.function(
                    "Notched limit",
                    Style.of(Style.Mark.DASHED_LINE, Style.VERMILION),
                    whole,
                    a -> diagram.limit()));
    Arrest arrest = diagram.arrest();
    if (arrest != null) {
      List<Arrest.Boundary> shown =
          arrest.boundaries().stream().filter(one -> one.length() <= to).toList();
      plot.add(
          Series.of(
              "To pass a boundary",
              Style.of(Style.Mark.LINE, Style.VERMILION),
              shown.stream().mapToDouble(Arrest.Boundary::length).toArray(),
              shown.stream().mapToDouble(Arrest.Boundary::stress).toArray()));
      plot.add(
          Series.point(
              "Longest arrested crack",
              Style.of(Style.Mark.SOLID, Style.VERMILION),
              arrest.highest().length(),
              arrest.highest().stress()));
    }
    return plot.build();
  }

  public List<String> notes() {
    return Stream.concat(
            Stream.of(
                "Notched limit "
                    + Figures.of(diagram.limit())
                    + " MPa by "
                    + diagram.method().id().replace('_', '-')
                    + ". Critical distance "
                    + Figures.of(diagram.material().length())
                    + " mm."),
            diagram.notes().stream().map(note -> StringUtils.capitalize(note) + "."))
        .toList();
  }
}
