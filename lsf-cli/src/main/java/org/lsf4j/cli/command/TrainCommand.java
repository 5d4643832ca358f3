package org.lsf4j.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.cli.option.ListFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.ThreadsFlag;
import org.lsf4j.cli.option.WarpFlags;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.core.Warp;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = {
      "Makes a codebook from 20 s of speech or more; 30 minutes do well.",
      "With --rate, --order, --bits, --loss or a warp it is for quantize and evaluate. Without, it is for encode and decode too.",
      "The same files always give the same codebook."
    })
public final class TrainCommand implements Callable<Integer> {
  private static final int PROGRESS_STEPS = 1000;

  private final Console console;

  @Parameters(
      paramLabel = "PATH",
      arity = "0..*",
      description = "Audio files, tables of LSFs or Kaldi archives of them, or folders.")
  private List<Path> paths = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: codebook.lsfc.")
  private Path output = Path.of("codebook.lsfc");

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Resample to this rate. Default: that of a described table, or 8000.")
  private @Nullable Integer rate;

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "1 to 32. Default: a table's own, or 10 at 8 kHz, 16 at 16 kHz.")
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

  @Mixin private TableFlags.WithScale said = new TableFlags.WithScale();

  @Mixin private WarpFlags warp = new WarpFlags();
  @Mixin private ListFlags list = new ListFlags();
  @Mixin private ThreadsFlag threads = new ThreadsFlag();
  @Mixin private AudioFlags reading = new AudioFlags();

  public TrainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    list.check(paths);
    int threadCount = threads.count();
    TrainingInput speech =
        new TrainingInput(
            console, reading, said, warp, order, rate, this::learner, loss != null && loss > 0);
    Overwrites outputs = new Overwrites(console, output);
    paths.forEach(outputs::protect);
    outputs.protect(Input.corpus(paths), reading.options(null));
    try (Results results = console.results()) {
      Output out = results.open(output);
      if (list.list == null) {
        speech.readAll(paths);
      } else {
        try (RecordingList entries = list.read(outputs, speech::refuse)) {
          speech.readAll(entries);
        }
      }
      LsfCodebook codebook = train(speech, threadCount);
      out.write(codebook::write);
      results.commit(speech.allRead());
      console.say(
          (results.isInPlace() ? output + ": " : "")
              + "codebook "
              + codebook.id()
              + ", from "
              + speech.amount());
    }
    return speech.allRead() ? 0 : 1;
  }

  private CodebookTrainer learner(int p, int hz, Warp model) {
    boolean forVocoder =
        model.equals(Warp.NONE)
            && rate == null
            && order == null
            && bits == null
            && loss == null
            && p == Vocoder.ANALYSIS.order()
            && hz == Vocoder.SAMPLE_RATE;
    return forVocoder
        ? CodebookTrainer.forVersion1()
        : new CodebookTrainer(
            p,
            hz,
            Objects.requireNonNullElse(bits, Math.min(63, p * 26 / 10)),
            Objects.requireNonNullElse(loss, 0.0));
  }

  /** The trainer's parallel streams run in the pool that it is called from. */
  private LsfCodebook train(TrainingInput speech, int threadCount) throws InterruptedException {
    ForkJoinPool pool = new ForkJoinPool(threadCount);
    try (ProgressLine progress = new ProgressLine(console, "%", PROGRESS_STEPS / 100)) {
      return CompletableFuture.supplyAsync(
              () ->
                  speech.train(
                      share -> progress.update(Math.round(share * PROGRESS_STEPS), PROGRESS_STEPS)),
              pool)
          .get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IllegalStateException tooLittle) {
        throw new Failure(list.name(paths), String.valueOf(tooLittle.getMessage()));
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
