package org.lsf4j.codec;

import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.codec.internal.frame.FrameBits;
import org.lsf4j.codec.internal.frame.LogScale;
import org.lsf4j.codec.internal.synthesis.Excitation;
import org.lsf4j.codec.internal.synthesis.Lattice;
import org.lsf4j.codec.internal.synthesis.Loudness;
import org.lsf4j.codec.internal.synthesis.Postfilter;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfToLpc;

/**
 * Turns coded frames back into speech, {@link Vocoder#DELAY_SAMPLES} late. Any bits give a stable
 * filter. A call allocates nothing. Use one instance per thread and stream.
 */
public final class Decoder {
  private static final int SUBFRAMES = 4;
  private static final int SUBFRAME_SAMPLES = Vocoder.FRAME_SAMPLES / SUBFRAMES;

  /** The largest ratio of two pitch periods that is a glide and not a jump. */
  private static final double GLIDE = 1.3;

  private final LsfQuantizer quantizer;
  private final LsfToLpc toLpc = new LsfToLpc(Frame.ORDER);
  private final Excitation excitation = new Excitation();
  private final Lattice synthesis = new Lattice();
  private final Postfilter postfilter = new Postfilter();
  private final Loudness loudness = new Loudness();
  private final FrameBits fields = new FrameBits();
  private final double[] lsf = new double[Frame.ORDER];
  private final double[] lastLsf = new double[Frame.ORDER];
  private final double[] between = new double[Frame.ORDER];
  private final double[] a = new double[Frame.ORDER + 1];
  private final double[] speech = new double[Vocoder.FRAME_SAMPLES];
  private double lastPeriod = LogScale.PERIOD.value(0);
  private int lastVoicing;
  private int lostInARow;

  /**
   * Sets up for one stream.
   *
   * @param codebook the one the encoder had
   */
  public Decoder(Codebook codebook) {
    quantizer = new LsfQuantizer(codebook);
    Lsf.flat(lsf);
    Lsf.flat(lastLsf);
  }

  /**
   * Decodes the next frame.
   *
   * @param bits {@link Vocoder#FRAME_BYTES} bytes
   * @param pcm receives {@link Vocoder#FRAME_SAMPLES} samples
   * @throws IllegalArgumentException if an array has another length
   */
  public void decode(byte[] bits, short[] pcm) {
    Vocoder.requireFrame(bits);
    Vocoder.requireFrame(pcm);
    fields.unpack(bits);
    quantizer.dequantize(fields.spectrum, lsf);
    lostInARow = 0;
    play(pcm);
  }

  /**
   * Fills in for a lost frame by holding the last sound, which fades to silence within 200 ms if
   * frames stay away.
   *
   * @param pcm receives {@link Vocoder#FRAME_SAMPLES} samples
   * @throws IllegalArgumentException if the array has another length
   */
  public void conceal(short[] pcm) {
    Vocoder.requireFrame(pcm);
    lostInARow = Math.min(lostInARow + 1, 1 << FrameBits.LEVEL_BITS);
    fields.middleLevel = Math.max(0, fields.endLevel - lostInARow + 1);
    fields.endLevel = Math.max(0, fields.middleLevel - lostInARow);
    play(pcm);
  }

  private void play(short[] pcm) {
    double period = fields.voicing == 0 ? lastPeriod : LogScale.PERIOD.value(fields.pitch);
    double from = lastVoicing == 0 ? period : lastPeriod;
    boolean glides = period < GLIDE * from && from < GLIDE * period;
    for (int subframe = 0; subframe < SUBFRAMES; subframe++) {
      double fraction = (subframe + 0.5) / SUBFRAMES;
      Lsf.interpolate(lastLsf, lsf, fraction, between);
      toLpc.convert(between, a);
      synthesis.set(a);
      postfilter.set(a);
      double now = from + (period - from) * (glides ? fraction : Math.rint(fraction));
      int voicing = (int) Math.rint(lastVoicing + (fields.voicing - lastVoicing) * fraction);
      for (int i = 0; i < SUBFRAME_SAMPLES; i++) {
        speech[subframe * SUBFRAME_SAMPLES + i] =
            postfilter.next(synthesis.next(excitation.next(now, voicing)));
      }
    }
    loudness.apply(speech, level(fields.middleLevel), level(fields.endLevel), pcm);
    System.arraycopy(lsf, 0, lastLsf, 0, lsf.length);
    lastPeriod = period;
    lastVoicing = fields.voicing;
  }

  private static double level(int index) {
    return index == 0 ? 0 : LogScale.LEVEL.value(index);
  }
}
