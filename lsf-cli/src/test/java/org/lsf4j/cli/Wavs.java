package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.sound.WavWriter;

/** Makes and reads recordings for tests. */
final class Wavs {
  private Wavs() {}

  static Path write(Path file, float[] samples, int rate) throws IOException {
    Files.createDirectories(file.getParent());
    try (Results results = new Results(OutputStream.nullOutputStream(), note -> {})) {
      Output out = results.open(file);
      WavWriter wav = WavWriter.ofFloats(out, rate);
      wav.write(samples, 0, samples.length);
      wav.finish();
      results.commit(true);
    }
    return file;
  }

  /** Reads float WAV with Java Sound, which shares nothing with the product. */
  static float[] read(Path file) throws Exception {
    try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
      assertThat(in.getFormat().getEncoding()).isEqualTo(AudioFormat.Encoding.PCM_FLOAT);
      float[] samples = new float[(int) in.getFrameLength()];
      ByteBuffer.wrap(in.readAllBytes())
          .order(ByteOrder.LITTLE_ENDIAN)
          .asFloatBuffer()
          .get(samples);
      return samples;
    }
  }

  static float[] delayed(float[] samples, int delay, float gain) {
    float[] out = new float[samples.length + delay];
    for (int i = Math.max(0, delay); i < out.length; i++) {
      out[i] = gain * samples[i - delay];
    }
    return out;
  }

  /** Reads any recording as the product does. */
  static float[] samples(Path file) throws IOException {
    try (AudioSource in = AudioSource.open(file, AudioOptions.DEFAULT)) {
      float[] samples = new float[(int) Files.size(file)];
      float[] block = new float[4096];
      int length = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        System.arraycopy(block, 0, samples, length, count);
        length += count;
      }
      return Arrays.copyOf(samples, length);
    }
  }
}
