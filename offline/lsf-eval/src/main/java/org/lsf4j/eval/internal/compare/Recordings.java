package org.lsf4j.eval.internal.compare;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lsf4j.corpus.Clip;
import org.lsf4j.eval.internal.align.Signal;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/** The recordings of a set, decoded at the lowest of their rates. */
final class Recordings implements Closeable {
  private final Map<Clip, Signal> signals = new LinkedHashMap<>();

  Recordings(CompareSettings setup, FileSet set) throws IOException {
    List<Clip> clips =
        Stream.concat(Stream.of(set.reference()), set.tests().stream())
            .filter(FileSet.Member::isAudio)
            .map(FileSet.Member::clip)
            .toList();
    List<AudioSource> sources = new ArrayList<>();
    try {
      for (Clip clip : clips) {
        sources.add(open(clip, setup.audio));
      }
      int rate = sources.stream().mapToInt(AudioSource::sampleRate).min().orElse(0);
      for (int i = 0; i < clips.size(); i++) {
        setup.rules.requireBandAt(rate);
        if (sources.get(i).sampleRate() != rate) {
          sources.set(i, open(clips.get(i), setup.audio.withRate(rate))).close();
        }
        signals.put(clips.get(i), new Signal(sources.get(i)));
      }
    } catch (IOException e) {
      close();
      throw e;
    } finally {
      for (AudioSource source : sources) {
        source.close();
      }
    }
  }

  private static AudioSource open(Clip clip, AudioOptions options) throws IOException {
    try {
      return clip.open(options);
    } catch (IOException e) {
      throw new IOException(clip.name() + ": " + Causes.describe(e), e);
    }
  }

  Signal of(FileSet.Member member) {
    return Objects.requireNonNull(signals.get(member.clip()));
  }

  /** Reports what went wrong in reading them. */
  void report(Remarks remarks) {
    signals.forEach(
        (clip, signal) -> {
          signal.audio.warning().ifPresent(warning -> remarks.warnOf(clip.name(), warning));
          signal.audio.damage().ifPresent(damage -> remarks.damage(clip.name() + ": " + damage));
        });
  }

  @Override
  public void close() throws IOException {
    for (Signal signal : signals.values()) {
      signal.close();
    }
  }
}
