package org.lsf4j.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.TestData;

/** What the codec's tests do with audio. */
final class Signals {
  static final Codebook CODEBOOK = Codebook.shipped();

  private Signals() {}

  static AudioSource open(String name) throws IOException {
    return AudioSource.open(
        new ByteArrayInputStream(TestData.bytes(name)), AudioOptions.DEFAULT.withRate(8000));
  }

  static float[] read(AudioSource source) throws IOException {
    FloatBuffer all = FloatBuffer.allocate(1 << 19);
    float[] chunk = new float[4096];
    for (int count = source.read(chunk); count >= 0; count = source.read(chunk)) {
      all.put(chunk, 0, count);
    }
    return Arrays.copyOf(all.array(), all.position());
  }

  static byte[] encode(float[] samples) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StreamWriter writer = new StreamWriter(out, CODEBOOK);
    writer.write(samples, samples.length);
    writer.finish();
    return out.toByteArray();
  }

  static StreamReader reader(byte[] stream) throws IOException {
    return new StreamReader(new ByteArrayInputStream(stream), CODEBOOK);
  }

  static float[] decode(StreamReader reader) throws IOException {
    FloatBuffer all = FloatBuffer.allocate(1 << 19);
    short[] pcm = new short[160];
    for (int count = reader.read(pcm); count >= 0; count = reader.read(pcm)) {
      for (int i = 0; i < count; i++) {
        all.put(pcm[i] / 32768f);
      }
    }
    return Arrays.copyOf(all.array(), all.position());
  }

  static float[] roundTrip(float[] samples) throws IOException {
    return decode(reader(encode(samples)));
  }

  static float[] make(int length, IntToDoubleFunction sample) {
    return Filters.narrow(IntStream.range(0, length).mapToDouble(sample).toArray());
  }

  static double correlation(float[] x, int from, int to, int lag) {
    return IntStream.range(from, to).mapToDouble(i -> x[i] * x[i - lag]).sum() / (to - from);
  }

  static double decibels(float[] x, int from, int to) {
    return 10 * Math.log10(correlation(x, from, to, 0) + 1e-12);
  }
}
