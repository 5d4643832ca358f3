package org.lsf4j.cli.command;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.cli.option.CodebookFlag;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.StreamReader;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.sound.WavWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "decode", description = "Turns what encode made into an 8 kHz 16-bit WAV file.")
public final class DecodeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The stream, or - for standard input.")
  private Path stream = Path.of("-");

  @Parameters(
      index = "1",
      paramLabel = "OUT.wav",
      description = "The audio, or - for standard output.")
  private Path output = Path.of("-");

  @Mixin private CodebookFlag codebook = new CodebookFlag();

  public DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Codebook vectors = codebook.load(console, new Overwrites(console, output).protect(stream));
    Input input = new Input(console, stream);
    try (InputStream in = new BufferedInputStream(input.open())) {
      StreamReader reader = new StreamReader(in, vectors);
      try (Results results = console.results()) {
        Output out = results.open(output);
        WavWriter wav = WavWriter.ofShorts(out, Vocoder.SAMPLE_RATE);
        out.keepIfInterrupted();
        results.transfer(
            out,
            () -> {
              short[] pcm = new short[Vocoder.FRAME_SAMPLES];
              for (int count = reader.read(pcm); count >= 0; count = reader.read(pcm)) {
                wav.write(pcm, count);
              }
              reader.warning().ifPresent(input::warn);
              return reader.warning().isEmpty();
            },
            wav::finish);
        return results.isInPlace() ? 0 : 1;
      }
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }
}
