package org.lsf4j.frontend.audio.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/**
 * Reads from ffmpeg's log the time stamp and length of each frame that it decodes. Losses are
 * judged by those, by the length that the header states, and by the level of a message, never by
 * its words, which change between versions and quote the file's own tags.
 */
final class FfmpegLog {
  private static final Pattern FRAME =
      Pattern.compile("n:\\d+ pts:(-?\\d{1,18}|NOPTS) .*? rate:(\\d{1,9}) nb_samples:(\\d{1,9})");
  private static final Pattern WHOLE_FRAME_LINE =
      Pattern.compile(".* plane_checksums: \\[( \\p{XDigit}{8})+ ] *");
  private static final Pattern DURATION =
      Pattern.compile("  Duration: (\\d{1,9}):(\\d\\d):(\\d\\d\\.\\d+),.*");
  private static final Pattern MAPPING = Pattern.compile("  Stream #0:\\d+ -> #0:0 \\((\\w+).*");
  private static final Pattern STREAM = Pattern.compile(" {2,4}Stream #0:\\d+[\\[(:].*");
  private static final int MOST_CHARACTERS = 200;

  /**
   * ffmpeg's threads log out of step, so an error this few frames from the end may be about the
   * end.
   */
  private static final int FRAMES_NEAR_END = 20;

  /** Encoders pad and trim, so a stated length may be off by this many seconds. */
  private static final double LENGTH_SLACK = 0.1;

  final Timeline timeline;

  private final Losses losses;
  private final Demuxer format;
  private final String inputName;
  private double statedSeconds;
  private int streams;
  private boolean mapped;

  /** Whether the stated length counts the last packet as a whole one. */
  private boolean countsWholePackets;

  private long frames;
  private String lastComplaint = "it gave no reason";
  private boolean anyError;

  /** Whether a message came inside a frame's line, where an error cannot be told from a note. */
  private boolean anyLevelLost;

  /** A logged error that no gap in the time stamps explains, and its position. */
  private @Nullable String error;

  private long errorFrame;
  private double errorSeconds;

  FfmpegLog(Losses losses, Demuxer format, String inputName) {
    this.losses = losses;
    this.format = format;
    this.inputName = inputName;
    timeline = new Timeline(format.stampRounding());
  }

  void readAll(InputStream in) {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        take(LogLine.of(line));
      }
    } catch (IOException e) {
      lastComplaint = String.valueOf(e.getMessage());
    } finally {
      timeline.end();
    }
  }

  private void take(LogLine line) {
    Matcher frame = FRAME.matcher(line.text());
    // ffmpeg writes a line in pieces, and in recent versions another thread's message can land
    // between them, without its source and level. The file's own tags come before the mapping.
    if ((mapped || line.source().contains("ashowinfo")) && frame.find()) {
      anyLevelLost |= !WHOLE_FRAME_LINE.matcher(line.text()).matches();
      double rate = Double.parseDouble(frame.group(2));
      double stamp =
          frame.group(1).equals("NOPTS") ? Double.NaN : Long.parseLong(frame.group(1)) / rate;
      takeFrame(stamp, Long.parseLong(frame.group(3)) / rate);
    } else if (line.isError()
        || (line.level().isEmpty() && frames == 0 && !anyError && !line.text().isBlank())) {
      takeComplaint(line);
    } else if (!mapped && line.source().isEmpty()) {
      takeDescription(line.text());
    }
  }

  private void takeFrame(double stamp, double seconds) {
    // Audio alone starts with its first sample; beside a video it may start later.
    if (timeline.add(stamp, seconds, streams > 1)) {
      error = null;
    }
    frames++;
    if (error != null && frames - errorFrame > FRAMES_NEAR_END) {
      losses.damage(
          Losses.time(errorSeconds), "ffmpeg says: " + error + "; later times may be early");
      error = null;
    }
  }

  /** Errors before the first frame are of a broadcast joined midway, or of its pictures. */
  private void takeComplaint(LogLine line) {
    String text = line.text().replace(inputName + ": ", "").strip();
    lastComplaint =
        anyError && frames == 0
            ? lastComplaint
            : text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
    anyError |= line.isError();
    if (line.isError() && frames > 0 && error == null && !timeline.gapsArePauses) {
      error = lastComplaint;
      errorFrame = frames;
      errorSeconds = timeline.seconds();
    }
  }

  private void takeDescription(String text) {
    Matcher duration = DURATION.matcher(text);
    Matcher mapping = MAPPING.matcher(text);
    if (duration.matches()) {
      statedSeconds =
          3600 * Double.parseDouble(duration.group(1))
              + 60 * Double.parseDouble(duration.group(2))
              + Double.parseDouble(duration.group(3));
    } else if (mapping.matches()) {
      mapped = true;
      // A phone sends no AMR speech frames while the talker is silent, and ffmpeg refuses the rest.
      timeline.gapsArePauses = mapping.group(1).startsWith("amr");
      countsWholePackets = mapping.group(1).equals("alac");
    } else if (STREAM.matcher(text).matches()) {
      streams++;
    }
  }

  /** Call it once ffmpeg has ended. */
  void conclude(int exitCode) throws IOException {
    if (exitCode != 0 || (frames == 0 && anyError)) {
      throw new IOException("ffmpeg failed: " + lastComplaint);
    }
    boolean suspect = anyError || (anyLevelLost && streams == 1);
    boolean lengthIsSure =
        format.statesAudioLength() || (suspect && !timeline.gapsArePauses && !format.isBroadcast());
    double padding = countsWholePackets && !suspect ? timeline.missingFromLastFrame() : 0;
    if (lengthIsSure && timeline.seconds() + padding < statedSeconds - LENGTH_SLACK) {
      losses.cut("its header states " + Losses.time(statedSeconds));
    } else if (error != null) {
      losses.cut("ffmpeg says: " + error);
    }
  }
}
