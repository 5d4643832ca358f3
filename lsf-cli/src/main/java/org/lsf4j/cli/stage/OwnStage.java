package org.lsf4j.cli.stage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.eval.latency.Contestant;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.LsfFrame;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.stream.LsfEncoder;
import org.lsf4j.stream.LsfStream;

/** A solver, the analyser or the encoder, as a contestant's JVM makes it from text. */
public final class OwnStage implements Supplier<Object> {
  public static final String ANALYZER = "analyzer";
  public static final String ANALYSER = "analyser";
  public static final String ENCODER = "encoder";

  private final Supplier<Object> streams;

  /**
   * What the stages of one run share.
   *
   * @param hop the samples in a frame
   * @param codebook a file, or the name of a shipped one
   */
  public record Settings(
      int rate, int order, int hop, boolean warmsUp, String codebook, SearchEffort effort) {
    public Contestant contestant(String stage) {
      return Contestant.of(OwnStage.class)
          .named(stage)
          .withArguments(
              Stream.<Object>of(stage, rate, order, hop, warmsUp, codebook, effort.name())
                  .map(String::valueOf)
                  .toList());
    }

    private static Settings parse(List<String> words) {
      return new Settings(
          Integer.parseInt(words.get(1)),
          Integer.parseInt(words.get(2)),
          Integer.parseInt(words.get(3)),
          Boolean.parseBoolean(words.get(4)),
          words.get(5),
          SearchEffort.valueOf(words.get(6)));
    }

    /** The window grows where it would not cover a frame. */
    private AnalysisSettings framed(AnalysisSettings usual) {
      return usual.withFrames(Math.max(usual.frameLength(), hop), hop);
    }
  }

  public OwnStage(List<String> arguments) {
    Settings settings = Settings.parse(arguments);
    streams =
        switch (arguments.get(0)) {
          case ANALYZER, ANALYSER -> analyzers(settings);
          case ENCODER -> calls(settings);
          default -> () -> solver(arguments.get(0), settings);
        };
  }

  private static LsfSolver solver(String name, Settings settings) {
    LsfSolver solver =
        MethodName.all().stream()
            .filter(method -> method.name().equals(name))
            .findFirst()
            .orElseThrow()
            .solver(settings.order);
    if (settings.warmsUp) {
      solver.warmUp();
    }
    return solver;
  }

  private static Supplier<Object> analyzers(Settings settings) {
    AnalysisSettings analysis =
        settings.framed(AnalysisSettings.forRate(settings.rate).withOrder(settings.order));
    LsfSolver solver = LsfSolver.realtime(settings.order);
    Consumer<LsfFrame> listener = frame -> {};
    if (settings.warmsUp) {
      new LsfAnalyzer(analysis, solver, listener).warmUp();
    }
    return () -> {
      LsfAnalyzer analyzer = new LsfAnalyzer(analysis, solver, listener);
      return (Consumer<short[]>) pcm -> analyzer.push(pcm, 0, pcm.length);
    };
  }

  private static Supplier<Object> calls(Settings settings) {
    Console console = new Console(System.in, System.out, System.err);
    LsfCodebook codebook =
        NamedCodebook.load(console, settings.codebook, new Overwrites(console)).codebook();
    LsfEncoder encoder =
        new LsfEncoder(
            codebook,
            settings.effort,
            settings.framed(
                AnalysisSettings.forCodebooks(settings.rate)
                    .withOrder(codebook.order())
                    .withWarp(codebook.warp())));
    if (settings.warmsUp) {
      encoder.warmUp();
    }
    double[] decoded = new double[codebook.order()];
    return () -> {
      LsfStream call = encoder.newStream();
      return (Consumer<short[]>) pcm -> encoder.encode(call, pcm, 0, decoded);
    };
  }

  @Override
  public Object get() {
    return streams.get();
  }
}
