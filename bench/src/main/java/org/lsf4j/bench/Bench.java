package org.lsf4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.lsf4j.bench.suite.AgainstSuite;
import org.lsf4j.bench.suite.CallsSuite;
import org.lsf4j.bench.suite.CodecSuite;
import org.lsf4j.bench.suite.EmbeddedSuite;
import org.lsf4j.bench.suite.IntelligibilitySuite;
import org.lsf4j.bench.suite.LatencySuite;
import org.lsf4j.bench.suite.LinesSuite;
import org.lsf4j.bench.suite.MemorySuite;
import org.lsf4j.bench.suite.OrdersSuite;
import org.lsf4j.bench.suite.PathsSuite;
import org.lsf4j.bench.suite.QuantizerSuite;
import org.lsf4j.bench.suite.ThroughputSuite;
import org.lsf4j.bench.suite.TradeoffSuite;
import org.lsf4j.bench.suite.VectorsSuite;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs one suite and prints its table as Markdown. */
@Command(name = "bench/run", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT)
public final class Bench {
  private Bench() {}

  /** Takes the name of a suite and its options. */
  public static void main(String[] args) {
    System.exit(run(new PrintWriter(System.out, true, UTF_8), args));
  }

  static int run(PrintWriter out, String... args) {
    return new CommandLine(new Bench())
        .addSubcommand(new ThroughputSuite(out))
        .addSubcommand(new AgainstSuite(out))
        .addSubcommand(new EmbeddedSuite(out))
        .addSubcommand(new PathsSuite(out))
        .addSubcommand(new VectorsSuite(out))
        .addSubcommand(new MemorySuite(out))
        .addSubcommand(new OrdersSuite(out))
        .addSubcommand(new TradeoffSuite(out))
        .addSubcommand(new LatencySuite(out))
        .addSubcommand(new CodecSuite(out))
        .addSubcommand(new CallsSuite(out))
        .addSubcommand(new LinesSuite(out))
        .addSubcommand(new QuantizerSuite(out))
        .addSubcommand(new IntelligibilitySuite(out))
        .execute(args);
  }
}
