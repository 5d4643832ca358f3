package org.lsf4j.frontend.audio.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/**
 * Reads what ffmpeg says. It names each frame that it decodes, so an error has a time, and one that
 * no frame follows marks a cut file.
 */
final class FfmpegLog {
  private static final Pattern FRAME =
      Pattern.compile("ashowinfo.* rate:(\\d{1,9}) nb_samples:(\\d{1,9})");
  private static final Pattern ERROR = Pattern.compile("\\[(?:error|fatal|panic)] *(.+)");
  private static final Pattern CUT =
      Pattern.compile("(?i)prematurely|partial file|truncat|Packet corrupt|Input/output error");
  private static final int MOST_CHARACTERS = 200;

  private final Losses losses;
  private final String inputName;
  private double seconds;
  private @Nullable String error;
  private String lastLine = "it gave no reason";
  private boolean cut;

  FfmpegLog(Losses losses, String inputName) {
    this.losses = losses;
    this.inputName = inputName;
  }

  void readAll(InputStream in) {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        take(line.replace(inputName + ": ", ""));
      }
    } catch (IOException e) {
      lastLine = String.valueOf(e.getMessage());
    }
  }

  private void take(String line) {
    Matcher frame = FRAME.matcher(line);
    Matcher problem = ERROR.matcher(line);
    if (frame.find()) {
      if (error != null) {
        losses.damage(Losses.time(seconds), "ffmpeg says: " + error + "; later times may be early");
        error = null;
      }
      seconds += Double.parseDouble(frame.group(2)) / Double.parseDouble(frame.group(1));
    } else if (problem.find()) {
      lastLine = shorten(problem.group(1));
      boolean atEnd = CUT.matcher(line).find();
      cut |= atEnd;
      error = error == null && !atEnd ? lastLine : error;
    } else if (line.contains("[warning]")) {
      cut |= CUT.matcher(line).find();
    } else if (!line.contains("[info]") && !line.isBlank()) {
      lastLine = shorten(line.strip());
    }
  }

  private static String shorten(String text) {
    return text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
  }

  /** Call it once ffmpeg has ended. */
  void conclude(int exitCode) throws IOException {
    if (exitCode != 0 || (seconds == 0 && error != null)) {
      throw new IOException("ffmpeg failed: " + Objects.requireNonNullElse(error, lastLine));
    }
    // SoX counts the byte that pads a GSM chunk as data.
    if (cut || (error != null && !error.equals("Packet is too small"))) {
      losses.cut(error == null ? "ffmpeg met its end too soon" : "ffmpeg says: " + error);
    }
  }
}
