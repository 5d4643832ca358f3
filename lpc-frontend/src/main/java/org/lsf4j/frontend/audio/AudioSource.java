package org.lsf4j.frontend.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Streams audio as mono samples, in constant memory. The format is recognised by content.
 *
 * <p>WAV, RF64, RIFX, AIFF, NIST SPHERE and headerless PCM need nothing but {@code java.base}. AU
 * needs Java Sound; FLAC, MP3 and Ogg Vorbis need its plug-ins on the class path too. An {@link
 * IOException} states the cause and leaves naming the input to the caller. Use one instance per
 * thread.
 */
public final class AudioSource implements Closeable {
  private final InputStream in;
  private final PcmReader pcm;
  private final @Nullable Resampler resampler;
  private final int sampleRate;

  private AudioSource(InputStream in, AudioOptions options) throws IOException {
    this.in = in;
    PcmStream stream = Formats.open(new BufferedInputStream(in), options.rawRate);
    pcm = new PcmReader(stream, options.channel);
    int ownRate = (int) stream.rate();
    sampleRate = options.rate == 0 ? ownRate : options.rate;
    resampler = sampleRate == ownRate ? null : new Resampler(pcm, ownRate, sampleRate);
  }

  /**
   * Opens a file.
   *
   * @param file the audio
   * @param options channel and rates
   * @return the source, to be closed
   * @throws IOException if it cannot be read; {@link NotAudioException} if it is no audio at all
   */
  public static AudioSource open(Path file, AudioOptions options) throws IOException {
    // Unlike a channel's stream, a FileInputStream copes with named pipes.
    boolean pipe = Files.readAttributes(file, BasicFileAttributes.class).isOther();
    return open(pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file), options);
  }

  /**
   * Reads the header of a stream, which may be live. Closing the source, or a failure here, closes
   * the stream.
   *
   * @param in the audio
   * @param options channel and rates
   * @return the source, to be closed
   * @throws IOException if it cannot be read; {@link NotAudioException} if it is no audio at all
   */
  public static AudioSource open(InputStream in, AudioOptions options) throws IOException {
    try {
      return new AudioSource(in, options);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** {@return the rate of the samples delivered, in Hz} */
  public int sampleRate() {
    return sampleRate;
  }

  /**
   * Reads the samples that are ready, waiting only for the first.
   *
   * @param samples receives them from index 0, full scale being 1; not empty
   * @return how many, or -1 at the end
   * @throws IOException if reading or decoding fails
   */
  public int read(float[] samples) throws IOException {
    Objects.checkIndex(0, samples.length);
    return resampler == null ? pcm.read(samples, 0, samples.length) : resampler.read(samples);
  }

  /** {@return once the end is reached, how the audio differs from the length its header states} */
  public Optional<String> warning() {
    return pcm.warning();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
