package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.codec.internal.training.TrainingSpeech;
import org.lsf4j.eval.Corpus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.Causes;
import org.lsf4j.frontend.audio.NotAudioException;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.quantizer.LsfCodebook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = {
      "Makes a codebook from 20 s of speech or more; 30 minutes do well.",
      "With --rate, --order, --bits or --loss it is for quantize and evaluate. Without, it is for encode and decode too.",
      "The same files always give the same codebook."
    })
public final class TrainCommand implements Callable<Integer> {
  private static final int PROGRESS_STEPS = 1000;

  private final Console console;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Audio files, or folders to walk.")
  private List<Path> paths = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: codebook.lsfc.")
  private Path output = Path.of("codebook.lsfc");

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Resample to this rate. Default: 8000.")
  private @Nullable Integer rate;

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "1 to 32. Default: 10 at 8 kHz, 16 at 16 kHz.")
  private @Nullable Integer order;

  @Option(
      names = "--bits",
      paramLabel = "B",
      description = "For each frame, 1 to 63. Default: 2.6 for each LSF.")
  private @Nullable Integer bits;

  @Option(
      names = "--loss",
      paramLabel = "PERCENT",
      description = "Train for a line that loses so many frames, 0 to 50. 3 to 5 suits most.")
  private @Nullable Double loss;

  @Mixin private AudioFlags reading = new AudioFlags();

  public TrainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    int hz = Objects.requireNonNullElse(rate, Vocoder.SAMPLE_RATE);
    int p = Objects.requireNonNullElse(order, Math.min(32, AnalysisSettings.forRate(hz).order()));
    CodebookTrainer learner =
        rate == null && order == null && bits == null && loss == null
            ? CodebookTrainer.forVersion1()
            : new CodebookTrainer(
                p,
                hz,
                Objects.requireNonNullElse(bits, Math.min(63, p * 26 / 10)),
                Objects.requireNonNullElse(loss, 0.0));
    TrainingSpeech trainer =
        new TrainingSpeech(TrainingSpeech.settings(hz, p), learner, loss != null && loss > 0);
    Feeder feeder = new Feeder(trainer, reading.options(hz));
    Corpus corpus = Input.corpus(paths);
    new Overwrites(console, output).protect(corpus, feeder.options);
    try (Output out = new Output(console, output)) {
      long total = corpus.bytes();
      try (ProgressLine progress = new ProgressLine(console, " MB", 1_000_000)) {
        feeder.progress = done -> progress.update(done, total);
        corpus.visit(feeder);
      }
      LsfCodebook codebook;
      try (ProgressLine progress = new ProgressLine(console, "%", PROGRESS_STEPS / 100)) {
        codebook =
            trainer.train(
                share -> progress.update(Math.round(share * PROGRESS_STEPS), PROGRESS_STEPS));
      } catch (IllegalStateException e) {
        throw new Failure(Input.nameOf(paths), String.valueOf(e.getMessage()));
      }
      out.write(codebook::write);
      console.say(
          output
              + ": codebook "
              + codebook.id()
              + ", from "
              + Math.round(trainer.seconds())
              + " s of speech");
    }
    return feeder.allRead ? 0 : 1;
  }

  /** Plays the corpus to the trainer, and reports the files that cannot be read. */
  private final class Feeder implements Corpus.Visitor {
    private final TrainingSpeech trainer;
    private final AudioOptions options;
    private boolean allRead = true;
    private LongConsumer progress = done -> {};
    private long doneBytes;

    Feeder(TrainingSpeech trainer, AudioOptions options) {
      this.trainer = trainer;
      this.options = options;
    }

    @Override
    public void file(Path file, long bytes, boolean meantAsAudio) {
      try (AudioSource source = AudioSource.open(file, options)) {
        trainer.add(source);
        source.warning().ifPresent(new Input(console, file)::warn);
      } catch (IOException e) {
        if (meantAsAudio || !(e instanceof NotAudioException)) {
          unreadable(file, e);
        }
      }
      doneBytes += bytes;
      progress.accept(doneBytes);
    }

    @Override
    public void unreadable(Path path, IOException cause) {
      console.say(path + ": " + Causes.describe(cause));
      allRead = false;
    }
  }
}
