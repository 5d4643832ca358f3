package org.lsf4j.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.StoredAudio;

/**
 * A recording that is decoded when its first segment is opened, and let go when its last user is
 * done.
 */
final class SharedRecording {
  final Path file;
  private final AtomicInteger users = new AtomicInteger(1);
  private @Nullable StoredAudio audio;
  private @Nullable IOException failure;

  /** Counted from 1, or 0 if the list names none. */
  final int channel;

  SharedRecording(Path file, int channel) {
    this.channel = channel;
    this.file = file;
  }

  AudioOptions withChannel(AudioOptions options) {
    return channel == 0 ? options : options.withChannel(channel);
  }

  void retain() {
    users.incrementAndGet();
  }

  /** It keeps its own rate, so that a segment is cut first and resampled after. */
  synchronized StoredAudio audio(AudioOptions options) throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (audio == null) {
      try (AudioSource source = AudioSource.open(file, withChannel(options).withOwnRate())) {
        audio = StoredAudio.of(source);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
    return audio;
  }

  void release() {
    if (users.decrementAndGet() == 0) {
      close();
    }
  }

  private synchronized void close() {
    try {
      if (audio != null) {
        audio.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
