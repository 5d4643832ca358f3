package org.lsf4j.training;

import java.io.IOException;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.quantizer.LsfCodebook;

/**
 * Plays recordings to a {@link CodebookTrainer}, each as it is and through several made-up
 * recording chains, so that the codebook suits other microphones and speakers. At 8 kHz many of
 * them end in a telephone line. Tones, keys, hum and silence are played too, and now and then the
 * stream starts afresh. The same recordings in the same order give the same bytes on any machine.
 * Use one instance per thread.
 */
public final class SpeechTrainer {
  private static final int CHAINS = 15;

  /**
   * A codebook for a lossy line predicts little, so it cannot follow an unusual microphone, and
   * pays in bits for each that it learns. For it, this many of the chains only change the speaker,
   * and by this share.
   */
  private static final int MILD_CHAINS = 10;

  private static final double MILD_SPEAKER_CHANGE = 0.4;

  /** The share of the chains that end in a telephone line. */
  private static final double TELEPHONE_SHARE = 0.6;

  /** One frame in so many is coded as a stream's first. */
  private static final int FRAMES_PER_RESTART = 50;

  /** A signal of this many frames is played for each so many seconds of speech. */
  private static final int SIGNAL_FRAMES = 8;

  private static final int SECONDS_PER_SIGNAL = 3;

  private static final int FEWEST_SECONDS = 20;

  /** Each stretch of this many seconds gets chains of its own. */
  private static final int STRETCH_SECONDS = 5;

  /** -60 dB of full scale. */
  private static final double GATE = 1e-3;

  private final Random random = new Random(0);
  private final AnalysisSettings settings;
  private final CodebookTrainer trainer;
  private final boolean lossy;
  private final LsfSolver solver;
  private final LpcAnalyzer analyzer;
  private final float[] stretch;
  private final float[] changed;
  private final double[] lsf;
  private @Nullable RecordingChain chain;
  private long heard;
  private long signals;
  private boolean inSignal;

  /**
   * Starts with no speech.
   *
   * @param settings the front end that the codebook will follow
   * @param trainer gets the frames
   * @param lossy whether the trainer is for a lossy line
   */
  public SpeechTrainer(AnalysisSettings settings, CodebookTrainer trainer, boolean lossy) {
    this.lossy = lossy;
    this.settings = settings;
    this.trainer = trainer;
    solver = LsfSolver.realtime(settings.order());
    stretch = new float[STRETCH_SECONDS * settings.sampleRate()];
    changed = new float[stretch.length];
    lsf = new double[settings.order()];
    analyzer = new LpcAnalyzer(settings, this::take);
  }

  /**
   * {@return the front end of the shipped codebooks: 30 ms every 20 ms, with a lag window and a
   * noise floor}
   *
   * @param rate in Hz
   * @param order of the filters
   */
  public static AnalysisSettings settings(int rate, int order) {
    return AnalysisSettings.forCodebooks(rate).withOrder(order);
  }

  /**
   * Listens to a recording.
   *
   * @param audio at the settings' rate; read to its end and left open
   * @throws IOException if reading fails; the speech before that point counts
   */
  public void add(AudioSource audio) throws IOException {
    if (audio.sampleRate() != settings.sampleRate()) {
      throw new IllegalArgumentException(
          "training needs audio at " + settings.sampleRate() + " Hz, not " + audio.sampleRate());
    }
    float[] samples = new float[1 << 12];
    int filled = 0;
    try {
      for (int count = audio.read(samples); count >= 0; count = audio.read(samples)) {
        for (int i = 0; i < count; i++) {
          // A codec hears 16-bit PCM.
          stretch[filled++] =
              (short) Math.max(-32768, Math.min(32767, Math.rint(samples[i] * 32768.0))) / 32768f;
          if (filled == stretch.length) {
            listen(filled);
            filled = 0;
          }
        }
      }
    } finally {
      listen(filled);
    }
  }

  private void listen(int count) {
    long before = heard;
    chain = null;
    analyse(stretch, count);
    // Noise added to silence would be all that the chains taught.
    for (int i = 0; i < CHAINS && heard > before; i++) {
      chain = new RecordingChain(random.nextLong(), settings.sampleRate());
      if (lossy && i < MILD_CHAINS) {
        System.arraycopy(stretch, 0, changed, 0, count);
      } else {
        chain.record(stretch, count, changed);
      }
      analyseCall(count);
    }
    chain = null;
    inSignal = true;
    int length =
        (int)
            Math.min(
                changed.length, settings.frameLength() + (long) SIGNAL_FRAMES * settings.hop());
    for (; signals * SECONDS_PER_SIGNAL < seconds(); signals++) {
      CallSignals.make(random, settings.sampleRate(), changed, length);
      analyseCall(length);
    }
    inSignal = false;
  }

  private void analyseCall(int count) {
    if (settings.sampleRate() == TelephoneLine.RATE && random.nextDouble() < TELEPHONE_SHARE) {
      new TelephoneLine(random).send(changed, count, changed);
    }
    analyse(changed, count);
  }

  private void analyse(float[] samples, int count) {
    int offset = Math.min(count, random.nextInt(settings.hop()));
    analyzer.push(samples, offset, count - offset);
    analyzer.finish();
    trainer.endRecording();
  }

  private void take(LpcFrame frame) {
    if (solver.solve(frame.lpc(), lsf) == LsfStatus.OK) {
      boolean loud = frame.level() > GATE;
      if (chain != null) {
        chain.changeSpeaker(lsf, lossy ? MILD_SPEAKER_CHANGE : 1);
      } else if (loud && !inSignal) {
        heard++;
      }
      if (random.nextInt(FRAMES_PER_RESTART) == 0) {
        trainer.endRecording();
      }
      trainer.add(lsf, loud || inSignal);
    }
  }

  /** {@return the seconds of audio so far that lay above -60 dB of full scale} */
  public double seconds() {
    return (double) heard * settings.hop() / settings.sampleRate();
  }

  /**
   * Trains, on all cores.
   *
   * @param progress hears the share of the work done, from 0 to 1
   * @return the codebook
   * @throws IllegalStateException with under 20 seconds of speech
   */
  public LsfCodebook train(DoubleConsumer progress) {
    if (seconds() < FEWEST_SECONDS) {
      throw new IllegalStateException(
          "training needs "
              + FEWEST_SECONDS
              + " s of speech or more, and there are "
              + seconds()
              + " s");
    }
    return trainer.train(progress).withWarp(settings.warp());
  }
}
