package org.lsf4j.bench.suite;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.lsf4j.bench.harness.Markdown;
import org.lsf4j.bench.harness.Stoi;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.Decoder;
import org.lsf4j.codec.Encoder;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "intelligibility",
    description = "STOI of the vocoder, beside codec2 at 2400 bit/s.")
public final class IntelligibilitySuite implements Callable<Integer> {
  /** Each codec is scored at its best delay, of those up to 40 ms. */
  private static final int LONGEST_DELAY = Stoi.RATE / 25;

  private static final int DELAY_STEP = Stoi.RATE / 1000;

  private final PrintWriter out;

  @Parameters(paramLabel = "AUDIO", arity = "1..*")
  private List<Path> files = List.of();

  @Option(names = "--no-codec2", description = "Do without the c2enc and c2dec commands.")
  private boolean alone;

  public IntelligibilitySuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.header(out, "STOI, %", "Seconds", "lsf4j", "codec2");
    for (Path file : files) {
      float[] speech =
          readAll(AudioSource.open(file, AudioOptions.DEFAULT.withRate(Vocoder.SAMPLE_RATE)));
      short[] pcm = new short[speech.length];
      for (int i = 0; i < pcm.length; i++) {
        pcm[i] =
            (short)
                Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(speech[i] * 32768)));
      }
      byte[] raw = raw(pcm);
      Markdown.row(
          out,
          file.getFileName(),
          (double) pcm.length / Vocoder.SAMPLE_RATE,
          percent(raw, raw(throughVocoder(pcm))),
          alone ? Double.NaN : percent(raw, throughCodec2(raw)));
    }
    return 0;
  }

  private static short[] throughVocoder(short[] speech) {
    Codebook codebook = Codebook.shipped();
    Encoder encoder = new Encoder(codebook);
    Decoder decoder = new Decoder(codebook);
    byte[] bits = new byte[Vocoder.FRAME_BYTES];
    short[] decoded = new short[speech.length];
    for (int start = 0;
        start + Vocoder.FRAME_SAMPLES <= speech.length;
        start += Vocoder.FRAME_SAMPLES) {
      short[] pcm = Arrays.copyOfRange(speech, start, start + Vocoder.FRAME_SAMPLES);
      encoder.encode(pcm, bits);
      decoder.decode(bits, pcm);
      System.arraycopy(pcm, 0, decoded, start, pcm.length);
    }
    return decoded;
  }

  private static byte[] throughCodec2(byte[] raw) throws IOException, InterruptedException {
    Path file = Files.createTempFile("lsf4j", ".raw");
    try {
      Files.write(file, raw);
      List<Process> chain =
          ProcessBuilder.startPipeline(
              List.of(
                  new ProcessBuilder("c2enc", "2400", file.toString(), "-"),
                  new ProcessBuilder("c2dec", "2400", "-", "-")));
      byte[] decoded = chain.get(1).getInputStream().readAllBytes();
      if (chain.get(0).waitFor() != 0 || chain.get(1).waitFor() != 0) {
        throw new IOException("c2enc or c2dec failed");
      }
      return decoded;
    } finally {
      Files.delete(file);
    }
  }

  private static double percent(byte[] clean, byte[] degraded) throws IOException {
    AudioOptions options =
        AudioOptions.DEFAULT.withRawRate(Vocoder.SAMPLE_RATE).withRate(Stoi.RATE);
    float[] x = readAll(AudioSource.open(new ByteArrayInputStream(clean), options));
    float[] y = readAll(AudioSource.open(new ByteArrayInputStream(degraded), options));
    return IntStream.rangeClosed(0, LONGEST_DELAY / DELAY_STEP)
        .parallel()
        .map(step -> step * DELAY_STEP)
        .mapToDouble(
            delay ->
                100
                    * Stoi.of(
                        x, Arrays.copyOfRange(y, Math.min(delay, y.length), delay + x.length)))
        .max()
        .orElseThrow();
  }

  private static byte[] raw(short[] pcm) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * pcm.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(pcm);
    return bytes.array();
  }

  private static float[] readAll(AudioSource source) throws IOException {
    try (source) {
      float[] all = new float[0];
      float[] chunk = new float[1 << 16];
      for (int count = source.read(chunk); count >= 0; count = source.read(chunk)) {
        all = Arrays.copyOf(all, all.length + count);
        System.arraycopy(chunk, 0, all, all.length - count, count);
      }
      return all;
    }
  }
}
