package org.lsf4j.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.io.ProgressLine;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.Trainer;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.eval.Corpus;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.Causes;
import org.lsf4j.frontend.audio.NotAudioException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = {
      "Makes a codebook for encode and decode from 20 s of speech or more; 30 minutes do well.",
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

  @Mixin private AudioFlags reading = new AudioFlags();

  public TrainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Trainer trainer = new Trainer();
    Feeder feeder = new Feeder(trainer, reading.options(Vocoder.SAMPLE_RATE));
    Corpus corpus = Input.corpus(paths);
    new Overwrites(console, output).protect(corpus, feeder.options);
    try (Output out = new Output(console, output)) {
      corpus.visit(feeder);
      Codebook codebook;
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
              + Math.round(trainer.secondsOfSpeech())
              + " s of speech");
    }
    return feeder.allRead ? 0 : 1;
  }

  /** Plays the corpus to the trainer, and reports the files that cannot be read. */
  private final class Feeder implements Corpus.Visitor {
    private final Trainer trainer;
    private final AudioOptions options;
    private boolean allRead = true;

    Feeder(Trainer trainer, AudioOptions options) {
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
    }

    @Override
    public void unreadable(Path path, IOException cause) {
      console.say(path + ": " + Causes.describe(cause));
      allRead = false;
    }
  }
}
