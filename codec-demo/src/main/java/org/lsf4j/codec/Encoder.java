package org.lsf4j.codec;

import org.lsf4j.codec.internal.analysis.PitchTracker;
import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.codec.internal.frame.FrameBits;
import org.lsf4j.codec.internal.frame.Level;
import org.lsf4j.codec.internal.frame.LogScale;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.Biquad;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;

/**
 * Codes speech one frame at a time. A call allocates nothing. Use one instance per thread and
 * stream.
 */
public final class Encoder {
  private static final int WINDOW = Vocoder.ANALYSIS.frameLength();

  private final LsfSolver solver = LsfSolver.realtime(Frame.ORDER);
  private final LpcAnalyzer analyzer = new LpcAnalyzer(Vocoder.ANALYSIS, this::solve);
  private final Biquad rumbleFilter = Biquad.highPass(Frame.SAMPLE_RATE, 40);
  private final PitchTracker pitch = new PitchTracker();
  private final LsfQuantizer quantizer;
  private final FrameBits fields = new FrameBits();
  private final double[] speech = new double[2 * Vocoder.FRAME_SAMPLES];
  private final float[] fresh = new float[Vocoder.FRAME_SAMPLES];
  private final double[] a = new double[Frame.ORDER + 1];
  private final double[] lsf = new double[Frame.ORDER];
  private final double[] quantized = new double[Frame.ORDER];

  /**
   * Sets up for one stream.
   *
   * @param codebook the decoder needs the same
   */
  public Encoder(Codebook codebook) {
    quantizer = new LsfQuantizer(codebook);
    Lsf.flat(lsf);
    // After this silence, every frame of samples completes one analysis window.
    analyzer.push(fresh, 0, WINDOW - Vocoder.FRAME_SAMPLES);
  }

  /**
   * Codes the next frame.
   *
   * @param pcm {@link Vocoder#FRAME_SAMPLES} samples at {@link Vocoder#SAMPLE_RATE}
   * @param bits receives {@link Vocoder#FRAME_BYTES} bytes
   * @throws IllegalArgumentException if an array has another length
   */
  public void encode(short[] pcm, byte[] bits) {
    Vocoder.requireFrame(pcm);
    Vocoder.requireFrame(bits);
    int start = Frame.makeRoom(speech);
    for (int i = 0; i < pcm.length; i++) {
      fresh[i] = (float) rumbleFilter.next(pcm[i] / 32768.0);
      speech[start + i] = fresh[i];
    }
    analyzer.push(fresh, 0, fresh.length);
    System.arraycopy(lsf, 0, quantized, 0, lsf.length);
    fields.spectrum = quantizer.quantize(quantized);
    pitch.track(speech, a, fields);

    // The decoded frame ends at the centre of the analysis window.
    int end = speech.length - WINDOW / 2;
    fields.middleLevel = LogScale.LEVEL.index(Level.around(speech, end - Frame.HALF));
    fields.endLevel = LogScale.LEVEL.index(Level.around(speech, end));
    fields.pack(bits);
  }

  /** A frame that fails leaves {@code lsf} untouched, so the last good one is sent again. */
  private void solve(LpcFrame frame) {
    System.arraycopy(frame.lpc(), 0, a, 0, a.length);
    solver.solve(a, lsf);
  }
}
