package org.lsf4j.cli.command;

import javax.imageio.ImageIO;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.plot.TrackPlot;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfFrame;

/** A file that {@code analyze} makes beside its table. */
sealed interface SideOutput {
  /** Takes samples before the frames that they complete. */
  void take(float[] samples, int count);

  void take(LsfFrame frame);

  /** Writes what is left, and replaces an older file only if this one is complete. */
  void finish(boolean complete);

  /** The LSFs over a spectrogram. */
  record Picture(TrackPlot tracks, Output out) implements SideOutput {
    @Override
    public void take(float[] samples, int count) {
      tracks.push(samples, count);
    }

    @Override
    public void take(LsfFrame frame) {
      tracks.add(frame);
    }

    @Override
    public void finish(boolean complete) {
      out.write(png -> ImageIO.write(tracks.draw(), "png", png), complete);
    }
  }

  /** What the filters leave of the recording. */
  final class Residual implements SideOutput {
    private final int hop;
    private final FilterTrack track;

    Residual(AnalysisSettings settings, Output out) {
      hop = settings.hop();
      track = FilterTrack.analysis(settings.order(), settings.sampleRate(), out);
    }

    @Override
    public void take(float[] samples, int count) {
      track.add(samples, count);
    }

    @Override
    public void take(LsfFrame frame) {
      track.row(frame.index() * hop, frame.status() == LsfStatus.OK ? frame.lsf() : null);
    }

    @Override
    public void finish(boolean complete) {
      track.finish(complete);
    }
  }
}
