package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.lsf4j.cli.command.AnalyzeCommand;
import org.lsf4j.cli.command.CompareCommand;
import org.lsf4j.cli.command.ConvertCommand;
import org.lsf4j.cli.command.CrosscheckCommand;
import org.lsf4j.cli.command.DecodeCommand;
import org.lsf4j.cli.command.EncodeCommand;
import org.lsf4j.cli.command.EvaluateCommand;
import org.lsf4j.cli.command.LatencyCommand;
import org.lsf4j.cli.command.QuantizeCommand;
import org.lsf4j.cli.command.RootsCommand;
import org.lsf4j.cli.command.SynthesizeCommand;
import org.lsf4j.cli.command.TrainCommand;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.FlagNames;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.simd.Simd;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.internal.files.Failure;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code lsf} command. */
@Command(
    name = "lsf",
    description = "Turns speech into line spectrum frequencies (LSFs).",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    footer = "%nExit codes: 0 success, 1 bad input or failed frames, 2 a bad call.")
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "analyze",
          "convert",
          "synthesize",
          "evaluate",
          "compare",
          "latency",
          "quantize",
          "train",
          "encode",
          "decode",
          "crosscheck",
          "roots");

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // The audio decoders print notes of their own, which must not end up among the rows.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && !Simd.enable()) {
      System.err.println("lsf: SIMD stays off: " + Simd.reason());
    }
    System.exit(
        run(
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                isTerminal(),
                true),
            args));
  }

  /**
   * Java has no test for standard error itself. Linux tells where it leads. Elsewhere a console
   * stands for it, except on the JDKs that always have one.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return !List.of(22, 23, 24).contains(Runtime.version().feature()) && System.console() != null;
    }
  }

  static int run(Console console, String... args) {
    CommandLine line = new CommandLine(new Main());
    // Reading the options of every command would take as long as analysing a short file.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(command(name, console));
    }
    if (!named) {
      line.addSubcommand("completion", completion());
    }
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setParameterExceptionHandler((e, all) -> misuse(console, e, e.getCommandLine()))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(console, e, command));
    try {
      return line.execute(args.length == 0 ? new String[] {"--help"} : args)
          + (args.length == 0 ? 2 : 0);
    } catch (OutOfMemoryError e) {
      return outOfMemory(console);
    }
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "analyze" -> new AnalyzeCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "synthesize" -> new SynthesizeCommand(console);
      case "evaluate" -> new EvaluateCommand(console);
      case "compare" -> new CompareCommand(console);
      case "latency" -> new LatencyCommand(console);
      case "quantize" -> new QuantizeCommand(console);
      case "train" -> new TrainCommand(console);
      case "encode" -> new EncodeCommand(console);
      case "decode" -> new DecodeCommand(console);
      case "crosscheck" -> new CrosscheckCommand(console, MethodName::solver);
      default -> new RootsCommand(console);
    };
  }

  private static CommandLine completion() {
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion
        .getCommandSpec()
        .usageMessage()
        .description("Prints a completion script for bash and zsh: source <(lsf completion)");
    return completion;
  }

  private static int outOfMemory(Console console) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    console.say(
        "this needs more than a heap of "
            + megabytes
            + " MB; give it more with JAVA_OPTS=-Xmx"
            + Math.max(512, 4 * megabytes)
            + "m");
    return 1;
  }

  private static int misuse(Console console, Exception e, CommandLine command) {
    console.say(String.valueOf(e.getMessage()));
    console.err().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private static int failure(Console console, Exception e, CommandLine command) {
    if (e.getCause() instanceof OutOfMemoryError) {
      return outOfMemory(console);
    }
    if (e instanceof UncheckedIOException failed) {
      console.say(
          "a temporary file: " + Causes.describe(Objects.requireNonNull(failed.getCause())));
      return 1;
    }
    if (e instanceof InterruptedException) {
      return 1;
    }
    if (e instanceof IllegalArgumentException) {
      return misuse(console, e, command);
    }
    if (e instanceof Failure failure && failure.isClosedPipe()) {
      return 0;
    }
    if (e instanceof Failure failure && e.getCause() instanceof TableProblem problem) {
      String message = failure.file + ": " + FlagNames.describe(problem);
      if (FlagNames.isBadCall(problem)) {
        return misuse(console, new IllegalArgumentException(message), command);
      }
      console.say(message);
      return 1;
    }
    console.say(e instanceof Failure ? String.valueOf(e.getMessage()) : "internal error: " + e);
    return 1;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"lsf " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
