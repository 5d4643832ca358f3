package org.lsf4j.cli.analysis;

import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.plot.TrackPlot;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.sound.FilterTrack;
import org.lsf4j.tables.internal.sound.ResidualMark;

/** A file that {@code analyze} makes beside its table. */
public sealed interface SideOutput {
  /** Takes samples before the frames that they complete. */
  void take(float[] samples, int count);

  /** Takes a frame's LSFs in radians or its formants, or null if it failed. */
  void take(double time, double @Nullable [] values);

  /** Writes what is left. */
  void finish();

  /** The tracks over a spectrogram. */
  record Picture(TrackPlot tracks, Output out) implements SideOutput {
    @Override
    public void take(float[] samples, int count) {
      tracks.push(samples, count);
    }

    @Override
    public void take(double time, double @Nullable [] values) {
      tracks.add(values);
    }

    @Override
    public void finish() {
      // ImageIO's own cache is a temporary file, which it closes twice if a write fails.
      out.write(
          png -> {
            try (ImageOutputStream cached = new MemoryCacheImageOutputStream(png)) {
              ImageIO.write(tracks.draw(), "png", cached);
            }
          });
    }
  }

  /** What the filters leave of the recording. */
  final class Residual implements SideOutput {
    private final int rate;
    private final FilterTrack track;

    public Residual(AnalysisSettings settings, Output out) {
      rate = settings.sampleRate();
      ResidualMark mark =
          ResidualMark.centred(
                  settings.frameLength(),
                  settings.hop(),
                  settings.isCentered() || !settings.snipsEdges(),
                  settings.preEmphasis())
              .with(settings.warp());
      track = FilterTrack.analysis(settings.order(), rate, mark, out);
    }

    @Override
    public void take(float[] samples, int count) {
      track.add(samples, count);
    }

    @Override
    public void take(double time, double @Nullable [] values) {
      track.row(Math.round(time * rate), values, Double.NaN);
    }

    @Override
    public void finish() {
      track.finish();
    }
  }
}
