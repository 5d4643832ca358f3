package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.FlagNames;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.WarpFlags;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.core.Warp;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.eval.Corpus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.NotAudioException;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.Frames;
import org.lsf4j.tables.internal.read.TableInput;
import org.lsf4j.tables.reader.Tables;
import org.lsf4j.training.SpeechTrainer;

/** Plays recordings and tables to a trainer, and reports those that cannot be read. */
final class TrainingInput {

  /**
   * Speech at the gate of -60 dBFS leaves about this much residual; quieter rows only serve to
   * predict the next.
   */
  private static final double LEAST_GAIN = 1e-4;

  private final Console console;
  private final AudioFlags reading;
  private final TableFlags said;
  private final TableOptions options;
  private final Learners learners;
  private final boolean lossy;
  private final Descriptions descriptions = new Descriptions();

  /** Set up by the first input, since a table can decide the order and the rate. */
  private @Nullable SpeechTrainer speech;

  private CodebookTrainer learner;
  private int rate;
  private int order;
  private Warp warp;
  private long rows;
  private long recordings;
  private boolean allRead = true;

  /** Makes the trainer for some frames. */
  interface Learners {
    CodebookTrainer make(int order, int rate, Warp warp);
  }

  TrainingInput(
      Console console,
      AudioFlags reading,
      TableFlags said,
      WarpFlags givenWarp,
      @Nullable Integer givenOrder,
      @Nullable Integer givenRate,
      Learners learners,
      boolean lossy) {
    this.console = console;
    this.reading = reading;
    this.said = said;
    options = givenWarp.declare(said.options(givenOrder, givenRate));
    this.learners = learners;
    this.lossy = lossy;
    rate = Objects.requireNonNullElse(givenRate, Vocoder.SAMPLE_RATE);
    order =
        Objects.requireNonNullElse(
            givenOrder, Math.min(32, AnalysisSettings.forRate(rate).order()));
    warp = givenWarp.over(Warp.NONE, rate);
    learner = learners.make(order, rate, warp);
  }

  private SpeechTrainer speech() {
    if (speech == null) {
      speech =
          new SpeechTrainer(SpeechTrainer.settings(rate, order).withWarp(warp), learner, lossy);
    }
    return speech;
  }

  /** Tables in folders count only where there is no audio, since they may be that audio's own. */
  void readAll(List<Path> paths) {
    Corpus corpus = Input.corpus(paths);
    long total = corpus.bytes();
    try (ProgressLine progress = new ProgressLine(console, " MB", 1_000_000)) {
      corpus.visit(
          new Corpus.Visitor() {
            private long done;

            @Override
            public void file(Path file, long bytes, boolean meantAsAudio) {
              read(Clip.of(file), meantAsAudio);
              done += bytes;
              progress.update(done, total);
            }

            @Override
            public void unreadable(Path path, IOException cause) {
              refuse(path.toString(), Causes.describe(cause));
            }
          });
    }
    for (Path folder :
        recordings == 0
            ? paths.stream().filter(Files::isDirectory).sorted().toList()
            : List.<Path>of()) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.filter(TableFormat::namesATable).sorted().forEach(file -> read(Clip.of(file), true));
      } catch (IOException | UncheckedIOException e) {
        refuse(folder.toString(), "it cannot be read to the end");
      }
    }
  }

  void readAll(RecordingList entries) {
    long[] done = {0};
    try (ProgressLine progress = new ProgressLine(console, " entries", 1)) {
      entries.forEach(
          clip -> {
            read(clip, true);
            progress.update(++done[0], entries.size());
          });
    }
  }

  private void read(Clip clip, boolean wanted) {
    Input input = new Input(console, clip.utterance().file(), clip.name());
    try (clip) {
      if (wanted && Tables.isArchive(input.path())) {
        Tables.list(input.path(), (key, matrix) -> read(Clip.of(matrix), true));
        return;
      } else if (wanted && (said.isSptk() || TableFormat.namesATable(input.path()))) {
        readTable(input);
        return;
      }
      try (AudioSource source = clip.open(reading.options(rate))) {
        recordings++;
        speech().add(source);
        source.warning().ifPresent(input::warn);
      } catch (NotAudioException e) {
        if (wanted) {
          readAsTableOrElse(input, e);
        }
      }
    } catch (IOException e) {
      if (FlagNames.isBadCall(e)) {
        throw new Failure(input.name(), e);
      }
      refuse(input.name(), FlagNames.describe(e));
    }
  }

  private void readAsTableOrElse(Input input, NotAudioException notAudio) throws IOException {
    try {
      input.openTable(options, descriptions).close();
    } catch (IOException noTableEither) {
      throw notAudio;
    }
    readTable(input);
  }

  private void readTable(Input input) throws IOException {
    try (TableInput table = input.openTable(options, descriptions)) {
      int tableRate = Double.isNaN(table.rate()) ? rate : (int) table.rate();
      Frames frames = new Frames(table, said.rows(table, Kind.LSF), tableRate);
      if (speech == null) {
        rate = tableRate;
        order = frames.rows.order;
        warp = table.warp;
        learner = learners.make(order, rate, warp);
        speech();
      } else if (!table.warp.equals(warp)) {
        throw new IOException("it has " + table.warp + ", and the codebook " + warp);
      } else if (frames.rows.order != order || tableRate != rate) {
        throw new IOException(
            "it has order "
                + frames.rows.order
                + " at "
                + tableRate
                + " Hz, and the codebook order "
                + order
                + " at "
                + rate
                + " Hz");
      }
      Tally tally = new Tally(input);
      try {
        for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
          double[] lsf = tally.count(frame);
          if (lsf != null) {
            learner.add(lsf, !(frame.gain() < LEAST_GAIN));
            rows++;
          } else {
            learner.endRecording();
          }
        }
      } finally {
        learner.endRecording();
        allRead &= tally.exitCode(frames) == 0;
      }
    }
  }

  void refuse(String name, String cause) {
    console.say(name + ": " + cause);
    allRead = false;
  }

  boolean allRead() {
    return allRead;
  }

  /** Throws {@link IllegalStateException} if there is too little to learn from. */
  LsfCodebook train(DoubleConsumer progress) {
    return rows > 0 ? learner.train(progress).withWarp(warp) : speech().train(progress);
  }

  String amount() {
    String heard = Math.round(speech().seconds()) + " s of speech";
    return rows == 0 ? heard : (recordings == 0 ? "" : heard + " and ") + rows + " rows of tables";
  }
}
