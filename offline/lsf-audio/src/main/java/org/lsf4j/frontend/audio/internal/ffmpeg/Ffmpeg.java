package org.lsf4j.frontend.audio.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/**
 * One ffmpeg process that turns a recording into float WAV. It is started without a shell, and may
 * open nothing but its input. Should the JVM die first, it ends at its next write.
 */
public final class Ffmpeg {
  /** Reads the WAV header of ffmpeg's output. */
  public interface Reader {
    Decoder open(Bytes output) throws IOException;
  }

  private final Demuxer format;
  private final Losses losses;
  private final Process process;
  private final FfmpegLog log;
  private final Thread listener;
  private @Nullable Path spool;
  private volatile @Nullable IOException feedFailure;

  /** Looks in the absolute folders of the PATH. */
  public static Optional<Path> locate() {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
        .filter(
            file ->
                file.isAbsolute()
                    && file.isFile()
                    && file.canExecute()
                    && !file.getParent().equals(File.separator))
        .findFirst()
        .map(File::toPath);
  }

  /** Takes the recording as a stream, and as a file if it is one. */
  public Ffmpeg(
      Path program, Demuxer format, Optional<Path> file, InputStream stream, Losses losses)
      throws IOException {
    this.format = format;
    this.losses = losses;
    try {
      String input = format.seeks() ? "file:" + seekable(file, stream).toAbsolutePath() : "pipe:0";
      process = start(program, arguments(format, input));
      log = new FfmpegLog(losses, format, input);
    } catch (IOException e) {
      deleteSpool();
      throw e;
    }
    listener = background(() -> log.readAll(process.getErrorStream()));
    background(() -> feed(format.seeks() ? InputStream.nullInputStream() : stream));
  }

  /** With no stream named, ffmpeg takes the default track, as a player does. */
  private static List<String> arguments(Demuxer format, String input) {
    List<String> all =
        new ArrayList<>(
            words(
                "-loglevel repeat+level+info -max_error_rate 1 -dts_delta_threshold 3600 -threads 1"));
    all.addAll(
        List.of("-protocol_whitelist", format.seeks() ? "file" : "pipe", "-f", format.name()));
    all.addAll(format.options());
    all.addAll(List.of("-i", input));
    all.addAll(
        words(
            "-vn -sn -dn -map_metadata -1 -af ashowinfo -c:a pcm_f32le -flush_packets 1 -f wav pipe:1"));
    if (format.isBroadcast()) {
      // The video is copied to a null output, so that time 0 is its start and not the audio's.
      all.addAll(words("-map 0:a:0 -map 0:v:0? -c copy -f null -"));
    }
    return all;
  }

  static Process start(Path program, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(program.toString(), "-nostdin", "-hide_banner", "-nostats"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    // These would colour the log, or have it written to a file.
    builder.environment().keySet().removeAll(List.of("AV_LOG_FORCE_COLOR", "FFREPORT"));
    return builder.start();
  }

  static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /**
   * A name that is not ASCII may not survive as an argument, so such a file is copied like a pipe.
   */
  private Path seekable(Optional<Path> file, InputStream stream) throws IOException {
    if (file.isPresent()
        && US_ASCII.newEncoder().canEncode(file.get().toAbsolutePath().toString())) {
      return file.get();
    }
    Path copy = Files.createTempFile("lsf4j-", ".audio");
    spool = copy;
    try (OutputStream out = Files.newOutputStream(copy)) {
      stream.transferTo(out);
    }
    return copy;
  }

  static Thread background(Runnable work) {
    Thread thread = new Thread(work, "ffmpeg");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void feed(InputStream stream) {
    byte[] buffer = new byte[1 << 14];
    try (OutputStream out = process.getOutputStream()) {
      for (int count = take(stream, buffer); count >= 0; count = take(stream, buffer)) {
        out.write(buffer, 0, count);
        out.flush();
      }
    } catch (IOException e) {
      // ffmpeg has stopped reading, and its exit code tells why.
    }
  }

  private int take(InputStream stream, byte[] buffer) {
    try {
      return stream.read(buffer);
    } catch (IOException e) {
      feedFailure = e;
      return -1;
    }
  }

  /** Returns the samples. Their end brings ffmpeg's verdict, and closing them ends the process. */
  public Decoder decoder(Reader reader, long statedFrames) throws IOException {
    try {
      Bytes output = new Bytes(process.getInputStream());
      Decoder samples = output.has(1) ? reader.open(output) : null;
      if (samples == null || !output.has(1)) {
        finish();
        throw new IOException("ffmpeg decoded none of it");
      }
      return new Decoder.Checked(
          new GapFilling(samples, log.timeline, losses),
          frames -> {
            finish();
            losses.checkLength(frames, statedFrames);
          }) {
        @Override
        public void close() throws IOException {
          stop();
        }
      };
    } catch (IOException e) {
      stop();
      throw new IOException(format.title().replaceFirst(",$", "") + ": " + e.getMessage(), e);
    }
  }

  private void finish() throws IOException {
    try {
      int exitCode = process.waitFor();
      listener.join();
      IOException failure = feedFailure;
      if (failure != null) {
        throw failure;
      }
      log.conclude(exitCode);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for ffmpeg");
    }
  }

  private void stop() throws IOException {
    // Process.destroy would first wait for the feeding thread, which may be stuck in a write.
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    process.onExit().join();
    process.getInputStream().close();
    deleteSpool();
  }

  private void deleteSpool() throws IOException {
    if (spool != null) {
      Files.deleteIfExists(spool);
    }
  }
}
