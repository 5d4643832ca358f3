package org.lsf4j.bench;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.Decoder;
import org.lsf4j.codec.Encoder;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.testvectors.Recording;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "codec", description = "The speed of the vocoder on one core.")
final class CodecSuite implements Callable<Integer> {
  private static final double FRAME_NANOSECONDS = 1e9 * Vocoder.FRAME_SAMPLES / Vocoder.SAMPLE_RATE;

  private final PrintWriter out;

  @Mixin private Timing timing = new Timing();

  CodecSuite(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws RunnerException {
    Map<Timing.Job, Timing.Cost> costs =
        timing.measure(
            List.of(new Timing.Job("codec encode", 10), new Timing.Job("codec decode", 10)));
    Markdown.header(out, "Job", "ns/frame", "x real time", "Bytes");
    costs.forEach(
        (job, cost) ->
            Markdown.row(
                out,
                job.name(),
                cost.nanoseconds(),
                FRAME_NANOSECONDS / cost.nanoseconds(),
                Math.round(cost.bytes())));
    return 0;
  }

  static Workload workload(String name) {
    short[] speech = Recording.ITALIAN.pcm();
    int distinct = speech.length / Vocoder.FRAME_SAMPLES;
    short[][] frames = new short[Speech.FRAMES][];
    Arrays.setAll(
        frames,
        i ->
            Arrays.copyOfRange(
                speech,
                i % distinct * Vocoder.FRAME_SAMPLES,
                (i % distinct + 1) * Vocoder.FRAME_SAMPLES));
    byte[][] bits = new byte[Speech.FRAMES][Vocoder.FRAME_BYTES];
    Encoder encoder = new Encoder(Codebook.shipped());
    Workload encoding = index -> encoder.encode(frames[index], bits[index]);
    encoding.pass();
    Decoder decoder = new Decoder(Codebook.shipped());
    return name.endsWith("encode") ? encoding : index -> decoder.decode(bits[index], frames[index]);
  }
}
