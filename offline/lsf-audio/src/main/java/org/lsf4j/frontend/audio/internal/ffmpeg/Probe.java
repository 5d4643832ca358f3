package org.lsf4j.frontend.audio.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks ffmpeg what the start of an unknown file is. It gets only those bytes, and may open nothing.
 */
public final class Probe {
  private static final Pattern VERDICT =
      Pattern.compile("Format (\\w+)\\S* probed with size=\\d+ and score=(\\d{1,3})");
  private static final Pattern AUDIO = Pattern.compile(" {2,4}Stream #0:\\d+.*: Audio: .*");

  /** ffmpeg's scores run to 100. Samples with no header can score a quarter of that by chance. */
  private static final int LEAST_SCORE = 45;

  private Probe() {}

  /** Returns the format, if ffmpeg is sure of it and finds audio in it. */
  public static Optional<Demuxer> identify(Path program, byte[] start) throws IOException {
    Process process =
        Ffmpeg.start(
            program, Ffmpeg.words("-loglevel level+debug -protocol_whitelist pipe -i pipe:0"));
    Ffmpeg.background(
        () -> {
          try (OutputStream out = process.getOutputStream()) {
            out.write(start);
          } catch (IOException e) {
            // ffmpeg has seen enough.
          }
        });
    Optional<Demuxer> format = Optional.empty();
    boolean hasAudio = false;
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String text = LogLine.of(line).text();
        Matcher verdict = VERDICT.matcher(text);
        if (format.isEmpty()
            && verdict.matches()
            && Integer.parseInt(verdict.group(2)) >= LEAST_SCORE) {
          format =
              Optional.of(Demuxer.streaming("the format " + verdict.group(1), verdict.group(1)));
        }
        hasAudio |= AUDIO.matcher(text).matches();
      }
    } finally {
      process.toHandle().destroyForcibly();
      process.onExit().join();
      process.getInputStream().close();
    }
    return hasAudio ? format : Optional.empty();
  }
}
