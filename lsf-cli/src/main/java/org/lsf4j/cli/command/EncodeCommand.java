package org.lsf4j.cli.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.AudioFlags;
import org.lsf4j.cli.option.CodebookFlag;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.StreamWriter;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "encode", description = "Codes speech at 2400 bit/s, after resampling it to 8 kHz.")
public final class EncodeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "Audio, or - for standard input.")
  private Path audio = Path.of("-");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The stream, or - for standard output.")
  private Path output = Path.of("-");

  @Mixin private CodebookFlag codebook = new CodebookFlag();
  @Mixin private AudioFlags reading = new AudioFlags();

  private long notFinite;
  private long clipped;

  public EncodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    AudioOptions options = reading.options(Vocoder.SAMPLE_RATE);
    Codebook vectors = codebook.load(console, new Overwrites(console, output).protect(audio));
    Input input = new Input(console, audio);
    try (AudioSource source = input.openAudio(options)) {
      encode(input, source, vectors);
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
    if (notFinite > 0) {
      input.warn(notFinite + " samples are NaN or infinite, and are coded as 0");
    }
    if (clipped > 0) {
      input.warn(clipped + " samples lie far beyond full scale, and are clipped");
    }
    return 0;
  }

  private void encode(Input input, AudioSource source, Codebook vectors) throws IOException {
    try (Results results = console.results()) {
      Output out = results.open(output);
      ByteArrayOutputStream pending = new ByteArrayOutputStream();
      StreamWriter writer = new StreamWriter(pending, vectors);
      out.keepIfInterrupted();
      results.transfer(
          out,
          () -> {
            try {
              input.play(
                  source,
                  (samples, count) -> {
                    inspect(samples, count);
                    writer.write(samples, count);
                    out.drain(pending);
                  });
            } finally {
              writer.finish();
            }
            return true;
          },
          () -> out.drain(pending));
    }
  }

  /** Resampling loud audio overshoots a little, which is not worth a warning. */
  private void inspect(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      if (!Float.isFinite(samples[i])) {
        samples[i] = 0;
        notFinite++;
      }
      clipped += Math.abs(samples[i]) > 1.5 ? 1 : 0;
    }
  }
}
