package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.study.Grouping;
import org.lsf4j.eval.internal.study.Measure;
import org.lsf4j.eval.internal.study.StudySettings;

/** What a {@link Study} finds out beyond the means. Instances are immutable. */
public final class StudyOptions {
  /** No groups, no further measures, and no frames kept. */
  public static final StudyOptions DEFAULT = new StudyOptions(StudySettings.DEFAULT);

  final StudySettings settings;

  private StudyOptions(StudySettings settings) {
    this.settings = settings;
  }

  private StudyOptions with(Grouping grouping) {
    return new StudyOptions(
        new StudySettings(
            Optional.of(grouping),
            settings.measures(),
            settings.keepsFrames(),
            settings.command()));
  }

  private StudyOptions with(Measure measure) {
    return new StudyOptions(
        new StudySettings(
            settings.grouping(),
            Stream.concat(settings.measures().stream(), Stream.of(measure))
                .distinct()
                .sorted()
                .toList(),
            settings.keepsFrames(),
            settings.command()));
  }

  /**
   * {@return these, with the files in groups, which are then the units of the intervals}
   *
   * @param pattern whose first capture in a file's id or path names its group
   * @throws IllegalArgumentException if it has no capture
   */
  public StudyOptions withGroups(Pattern pattern) {
    return with(Grouping.by(pattern));
  }

  /**
   * {@return these, with the files in groups}
   *
   * @param groups by a file's id, or by the end of its path, with or without the extension
   */
  public StudyOptions withGroups(Map<String, String> groups) {
    return with(Grouping.by(Map.copyOf(groups)));
  }

  /**
   * {@return these, with the groups that a file gives}
   *
   * @param file lines of an id and its group, as in Kaldi's {@code utt2spk}
   * @throws IOException with the line and the cause
   */
  public StudyOptions withGroupFile(Path file) throws IOException {
    return with(Grouping.read(file));
  }

  /**
   * {@return these, also taking the cepstral distance in dB, over as many coefficients as the
   * order}
   */
  public StudyOptions withCepstralDistance() {
    return with(Measure.CEPSTRAL_DISTANCE);
  }

  /** {@return these, also taking Itakura's log-likelihood ratio} */
  public StudyOptions withLogLikelihoodRatio() {
    return with(Measure.LOG_LIKELIHOOD_RATIO);
  }

  /**
   * {@return these, keeping each frame's measures in a temporary file for {@link
   * Study#writeFrames}}
   */
  public StudyOptions withFrames() {
    return new StudyOptions(
        new StudySettings(settings.grouping(), settings.measures(), true, settings.command()));
  }

  /**
   * {@return these, with reports that say how to make them again}
   *
   * @param command any text
   */
  public StudyOptions withCommand(String command) {
    return new StudyOptions(
        new StudySettings(
            settings.grouping(), settings.measures(), settings.keepsFrames(), command));
  }
}
