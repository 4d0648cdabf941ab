package org.crackcurve.jobs;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.crackcurve.units.Figures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code crackcurve} command. */
@Command(
    name = "crackcurve",
    description = "Turns fatigue crack growth records into material curves.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false)
public final class Main {
  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Spark's log and stack traces.")
  private boolean verbose;

  private Main() {}

  public static void main(String[] args) {
    Console console =
        new Console(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("crackcurve.stdout.terminal"),
            Boolean.getBoolean("crackcurve.stderr.terminal"));
    System.exit(execute(console, args));
  }

  static int execute(Console console, String... args) {
    Main main = new Main();
    CommandLine command =
        new CommandLine(main)
            .addSubcommand(new RunCommand(console))
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new QueryCommand(console))
            .addSubcommand(new CurveCommand(console))
            .addSubcommand(new PredictCommand(console))
            .addSubcommand(new SynthCommand(console))
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Double.class, Main::number)
            .registerConverter(double.class, Main::number)
            .setParameterExceptionHandler((e, given) -> wrongUsage(console, e))
            .setExecutionExceptionHandler((e, failed, parsed) -> main.failed(console, e));
    command.setExecutionStrategy(
        parsed -> {
          if (main.verbose) {
            System.setProperty("crackcurve.log", "info");
          }
          return new CommandLine.RunLast().execute(parsed);
        });
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError e) {
      status = main.failed(console, e);
    }
    console.err().flush();
    // A full disk behind a redirection must not pass for success.
    return console.out().checkError() && status == Exit.DONE ? Exit.FAILED : status;
  }

  private static double number(String text) {
    return Figures.parse(text)
        .orElseThrow(
            () -> new CommandLine.TypeConversionException("'" + text + "' is not a number"));
  }

  private static int wrongUsage(Console console, ParameterException e) {
    console.say("crackcurve: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
    if (e.getCommandLine().getParent() == null) {
      e.getCommandLine().usage(console.err());
    } else {
      console.say("See: crackcurve " + e.getCommandLine().getCommandName() + " --help");
    }
    return Exit.USAGE;
  }

  private int failed(Console console, Throwable e) {
    console.say("crackcurve: " + describe(e));
    if (verbose) {
      e.printStackTrace(console.err());
    }
    return e instanceof Failure failure ? failure.status() : Exit.FAILED;
  }

  private static String describe(Throwable e) {
    if (e instanceof FileSystemException failure && failure.getReason() == null) {
      return failure.getFile()
          + (e instanceof NoSuchFileException
              ? ": no such file or folder. Check the path"
              : ": cannot be used. Check its permissions");
    }
    if (e instanceof Failure || e instanceof IOException) {
      return String.valueOf(e.getMessage());
    }
    Throwable cause = e;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof OutOfMemoryError
        ? "out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g"
        : cause.toString().lines().findFirst().orElse("") + " (--verbose shows more)";
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
