package org.lsf4j.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.plot.Fonts;
import org.lsf4j.cli.stage.ContestantFlags;
import org.lsf4j.eval.Evaluator;
import org.lsf4j.eval.latency.Latencies;
import org.lsf4j.eval.latency.LatencyMeter;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "latency",
    description = {
      "Measures how long after its tick each frame is done, when frames fall due at a codec's pace.",
      "Each contestant gets a new JVM, a cold run and a warm one. The row named idle shows the machine's own jitter."
    })
public final class LatencyCommand implements Callable<Integer> {
  /** The streams go round this much of the recording. */
  private static final int MOST_SECONDS = 60;

  private final Console console;

  @Parameters(paramLabel = "AUDIO", description = "A recording, of which the first minute is used.")
  private Path recording = Destination.STANDARD;

  @Mixin private ContestantFlags contestants = new ContestantFlags();

  @Option(
      names = "--frame-ms",
      paramLabel = "MS",
      description = "The time from tick to tick, which is also the deadline. Default: 20.")
  private double frameMillis = 20;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The length of the warm run. Default: 10.")
  private double seconds = 10;

  @Option(
      names = "--streams",
      paramLabel = "N",
      description = "Served in turn by one thread at each tick. Default: 1.")
  private int streams = 1;

  @Option(
      names = "--find-streams",
      description = "Also search for the most streams that miss no deadline.")
  private boolean findsStreams;

  @Option(
      names = "--jvm-option",
      paramLabel = "FLAG",
      description =
          "For each contestant's JVM, as in --jvm-option=-XX:+UseZGC. It may be repeated.")
  private List<String> jvmOptions = List.of();

  @Option(
      names = "--timeout",
      paramLabel = "S",
      description = "Stop a contestant if one call takes this long. Default: 10.")
  private double timeout = 10;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write every figure as JSON; - prints it in place of the tables.")
  private @Nullable Path json;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Plot the warm runs, as PNG, or as SVG for a name ending in .svg.")
  private @Nullable Path plot;

  @Option(
      names = {"--log", "--hlog"},
      paramLabel = "FILE",
      description = "Write HdrHistogram's log.")
  private @Nullable Path log;

  @Option(
      names = "--max-p99-us",
      paramLabel = "US",
      description = "Exit with 1 if a contestant's warm p99 is over this.")
  private @Nullable Double mostP99;

  @Option(
      names = "--max-missed",
      paramLabel = "N",
      description = "Exit with 1 if a contestant misses more deadlines in its warm run.")
  private @Nullable Long mostMissed;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Resample to this rate. Default: the audio's own, or the encoder's.")
  private @Nullable Integer rate;

  @Mixin private AudioFlags audio = new AudioFlags();

  public LatencyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    if ((mostP99 != null && !(mostP99 >= 0)) || (mostMissed != null && mostMissed < 0)) {
      throw new IllegalArgumentException("--max-p99-us and --max-missed take 0 or more");
    }
    LatencyMeter meter =
        new LatencyMeter()
            .frameMillis(frameMillis)
            .seconds(seconds)
            .streams(streams)
            .jvmOptions(jvmOptions)
            .timeoutSeconds(timeout);
    if (findsStreams) {
      meter.findStreams();
    }
    boolean printsTables = Stream.of(json, plot, log).noneMatch(Destination::isStandard);
    Overwrites outputs =
        new Overwrites(console, json, plot, log, printsTables ? Destination.STANDARD : null)
            .protect(recording);
    contestants.check(outputs);
    if (plot != null && !plotsSvg()) {
      Fonts.require(plot);
    }
    Sound sound = sound(outputs);
    contestants.contestants(sound.rate, hop(sound.rate)).forEach(meter::add);
    try (Results results = console.results()) {
      Optional<Output> jsonOut = Optional.ofNullable(json).map(results::open);
      Optional<Output> plotOut = Optional.ofNullable(plot).map(results::open);
      Optional<Output> logOut = Optional.ofNullable(log).map(results::open);
      Latencies result;
      try (ProgressLine progress = new ProgressLine(console, " s", 1000)) {
        result =
            meter
                .progress(console.isTerminal() ? progress : new ProgressNotes())
                .run(sound.pcm, sound.rate);
      }
      result
          .rows()
          .forEach(
              row ->
                  row.output().stream()
                      .filter(line -> !line.contains("Using incubator modules"))
                      .forEach(line -> console.say(row.name() + " printed: " + line)));
      result
          .failures()
          .forEach(
              (name, cause) ->
                  console.say(
                      name
                          + ": "
                          + cause
                          + (cause.contains("class path") ? contestants.missingEntry() : "")));
      if (result.rows().isEmpty()) {
        return 1;
      }
      jsonOut.ifPresent(out -> write(out, result.toJson()));
      logOut.ifPresent(out -> write(out, result.toHistogramLog()));
      plotOut.ifPresent(
          out ->
              out.write(
                  plotsSvg()
                      ? stream -> stream.write(result.toSvg().getBytes(UTF_8))
                      : result::writePng));
      results.commit(true);
      if (printsTables) {
        console.print(result.toText());
      }
      List<String> faults =
          result.rows().stream()
              .filter(row -> !row.name().equals(LatencyMeter.IDLE))
              .flatMap(this::faults)
              .toList();
      faults.forEach(console::say);
      return faults.isEmpty() && result.failures().isEmpty() ? 0 : 1;
    }
  }

  private boolean plotsSvg() {
    return String.valueOf(plot).toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  private int hop(int sampleRate) {
    return (int) Math.round(frameMillis * sampleRate / 1000);
  }

  private static void write(Output out, String text) {
    out.write(stream -> stream.write(text.getBytes(UTF_8)));
  }

  /** With too few frames for a p99, the maximum stands in for it, as p99 cannot be more. */
  private Stream<String> faults(Latencies.Row row) {
    List<String> faults = new ArrayList<>();
    double p99 = row.warm().percentileMicros(99);
    double judged = Double.isNaN(p99) ? row.warm().maxMicros() : p99;
    if (mostP99 != null && judged > mostP99) {
      faults.add(
          String.format(
              Locale.ROOT,
              "%s of %.1f us is over --max-p99-us",
              Double.isNaN(p99) ? "it has too few frames for a p99, and its maximum" : "its p99",
              judged));
    }
    if (mostMissed != null && row.warm().missed() > mostMissed) {
      faults.add(
          "it missed "
              + row.warm().missed()
              + " of "
              + row.warm().frames()
              + " deadlines, which is over --max-missed");
    }
    return faults.stream().map(fault -> row.name() + ": " + fault);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Sound(short[] pcm, int rate) {}

  /** All contestants get the same audio, so the encoder's codebook decides its rate. */
  private Sound sound(Overwrites outputs) {
    Input input = new Input(console, recording);
    Sound sound = read(input, rate);
    Optional<NamedCodebook> codebook =
        contestants
            .loadCodebook(console, outputs, sound.rate)
            .filter(named -> named.codebook().sampleRate() != sound.rate);
    if (codebook.isEmpty()) {
      return sound;
    }
    codebook.get().require(null, rate);
    int wanted = codebook.get().codebook().sampleRate();
    if (!Files.isRegularFile(recording)) {
      throw new IllegalArgumentException(codebook.get() + "; give --rate " + wanted);
    }
    console.say("note: " + codebook.get() + ", so every contestant gets the audio at that rate");
    return read(input, wanted);
  }

  private Sound read(Input input, @Nullable Integer sampleRate) {
    try (AudioSource source = input.openAudio(audio.options(sampleRate))) {
      ShortBuffer pcm = ShortBuffer.allocate(MOST_SECONDS * source.sampleRate());
      float[] samples = new float[Input.SAMPLES];
      for (int count = 0; count >= 0 && pcm.hasRemaining(); count = source.read(samples)) {
        for (int i = 0; i < count && pcm.hasRemaining(); i++) {
          pcm.put(
              (short)
                  Math.max(
                      Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(samples[i] * 32_768))));
        }
      }
      source.warning().ifPresent(input::warn);
      if (pcm.position() < hop(source.sampleRate())) {
        throw new IOException("it is shorter than one frame");
      }
      return new Sound(Arrays.copyOf(pcm.array(), pcm.position()), source.sampleRate());
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  /** In a log, such as a CI job's, a long run gets a line every half minute. */
  private final class ProgressNotes implements Evaluator.Progress {
    private static final long NANOS = 30_000_000_000L;

    private long last = System.nanoTime();

    @Override
    public void update(long done, long total) {
      if (System.nanoTime() - last > NANOS && done < total) {
        last = System.nanoTime();
        console.say(100 * done / total + "% done");
      }
    }
  }
}
