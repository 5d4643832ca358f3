package org.lsf4j.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.TestData;

/** All that a source gives: its samples, its warning, and the error that ends it. */
@SuppressWarnings("ArrayRecordComponent")
record Heard(double[] samples, String warning, String error) {
  static final AudioOptions AT_8K = AudioOptions.DEFAULT.withRate(8000);

  static byte[] userFile(String name) {
    return TestData.bytes("user-files/" + name);
  }

  static double[] clean() throws IOException {
    return of(userFile("clean.wav"), AT_8K).whole();
  }

  static Heard of(byte[] bytes, AudioOptions options) throws IOException {
    return of(AudioSource.open(new ByteArrayInputStream(bytes), options));
  }

  static Heard of(AudioSource source) throws IOException {
    List<double[]> parts = new ArrayList<>();
    String error = "";
    try (source) {
      float[] part = new float[777];
      for (int count = source.read(part); count >= 0; count = source.read(part)) {
        parts.add(Filters.widen(Arrays.copyOf(part, count)));
      }
    } catch (IOException e) {
      error = e.getMessage();
    }
    return new Heard(Filters.join(parts), source.warning().orElse(""), error);
  }

  /** Returns the samples, given that nothing was said against them. */
  double[] whole() {
    assertThat(warning + error).isEmpty();
    return samples;
  }

  /** Returns the error of samples {@code from} to {@code to}, in dB of the signal there. */
  static double errorDecibels(double[] actual, double[] expected, int from, int to) {
    double error = 0;
    double power = 0;
    for (int i = from; i < to; i++) {
      error += Math.pow(actual[i] - expected[i], 2);
      power += expected[i] * expected[i];
    }
    return 10 * Math.log10(error / power);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
