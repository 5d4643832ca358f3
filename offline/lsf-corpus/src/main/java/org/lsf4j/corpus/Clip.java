package org.lsf4j.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.StoredAudio;

/**
 * The audio of an {@link Utterance}. A segment reads exactly as the same samples would from a file
 * of their own.
 */
public final class Clip implements AutoCloseable {
  /**
   * Lists round their times, so a segment may end this many seconds after its recording with no
   * warning.
   */
  private static final double ROUNDING = 0.0101;

  private final Utterance utterance;
  private final SharedRecording recording;
  private boolean closed;

  private final double mostOvershoot;

  Clip(Utterance utterance, SharedRecording recording, double mostOvershoot) {
    this.mostOvershoot = mostOvershoot;
    this.utterance = utterance;
    this.recording = recording;
    recording.retain();
  }

  /**
   * {@return a whole file as a clip, with its path for an id and no place}
   *
   * @param file a recording
   */
  public static Clip of(Path file) {
    return new Clip(
        new Utterance(0, file.toString(), "", file, 0, Double.POSITIVE_INFINITY),
        new SharedRecording(file, 0),
        0);
  }

  /** {@return the entry} */
  public Utterance utterance() {
    return utterance;
  }

  /** {@return the channel that the list names, counted from 1} */
  public OptionalInt channel() {
    return recording.channel == 0 ? OptionalInt.empty() : OptionalInt.of(recording.channel);
  }

  /** {@return what messages call it: the list and the line, if there is one, and the file} */
  public String name() {
    return (utterance.place().isEmpty() ? "" : utterance.place() + ": ") + utterance.file();
  }

  /**
   * Opens the audio. It may be opened more than once.
   *
   * @param options the same for all clips of a list, but for the rate
   * @return the source, to be closed before this is
   * @throws IOException with the cause, if the recording cannot be read or ends before the segment
   */
  public AudioSource open(AudioOptions options) throws IOException {
    if (utterance.isWhole()) {
      return AudioSource.open(utterance.file(), recording.withChannel(options));
    }
    StoredAudio audio = recording.audio(options);
    int rate = audio.sampleRate();
    double seconds = (double) audio.length() / rate;
    boolean toTheEnd = Double.isInfinite(utterance.end());
    double overshoot = toTheEnd ? 0 : utterance.end() - seconds;
    if (utterance.start() >= seconds
        || overshoot > (audio.damage().isPresent() ? ROUNDING : mostOvershoot)) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the segment reaches %.3f s, past the end of the recording at %.3f s%s",
              toTheEnd ? utterance.start() : utterance.end(),
              seconds,
              audio.damage().or(audio::warning).map(text -> "; " + text).orElse("")));
    }
    long end = Math.round(utterance.end() * rate);
    return audio.cut(
        Math.round(utterance.start() * rate),
        overshoot > ROUNDING ? end : Math.min(audio.length(), end),
        options);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      recording.release();
    }
  }
}
