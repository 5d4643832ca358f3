package org.lsf4j.codec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.audio.AudioSource;

/**
 * Makes a {@link Codebook} from speech. Each recording is heard as it is and through several
 * made-up recording chains. The same recordings in the same order give the same bytes on any
 * machine. Memory is bounded, as a random sample of the frames is kept. Use one instance per
 * thread.
 */
public final class Trainer {
  private static final int CHAINS = 7;
  private static final int MOST_FRAMES = 500_000;
  private static final int FEWEST_FRAMES = 1000;

  /** Each stretch of 5 s gets chains of its own. */
  private static final int STRETCH = 5 * Vocoder.SAMPLE_RATE;

  /** -60 dB of full scale. */
  private static final double GATE = 1e-3;

  private final Random random = new Random(0);
  private final LsfSolver solver = LsfSolver.realtime(Vocoder.ORDER);
  private final List<TrainingFrame> frames = new ArrayList<>();
  private long offered;
  private long heard;

  /** Starts with no speech. */
  public Trainer() {}

  /**
   * Listens to a recording.
   *
   * @param audio at {@link Vocoder#SAMPLE_RATE}; read to its end and left open
   * @throws IOException if reading fails; the speech before that point counts
   */
  public void add(AudioSource audio) throws IOException {
    if (audio.sampleRate() != Vocoder.SAMPLE_RATE) {
      throw new IllegalArgumentException(
          "training needs audio at 8000 Hz, not " + audio.sampleRate());
    }
    float[] stretch = new float[STRETCH];
    float[] samples = new float[1 << 12];
    int filled = 0;
    for (int count = audio.read(samples); count >= 0; count = audio.read(samples)) {
      for (int i = 0; i < count; i++) {
        stretch[filled++] = Vocoder.toPcm(samples[i]) / 32768f;
        if (filled == STRETCH) {
          listen(stretch, filled);
          filled = 0;
        }
      }
    }
    listen(stretch, filled);
  }

  private void listen(float[] stretch, int count) {
    long before = offered;
    analyse(stretch, count, lsf -> {});
    heard += offered - before;
    float[] changed = new float[count];
    // Noise added to silence would be all that the chains taught.
    for (int i = 0; i < CHAINS && offered > before; i++) {
      RecordingChain chain = new RecordingChain(random.nextLong());
      chain.record(stretch, count, changed);
      analyse(changed, count, chain::changeSpeaker);
    }
  }

  private void analyse(float[] samples, int count, Consumer<double[]> speaker) {
    double[] lsf = new double[Vocoder.ORDER];
    double[] last = new double[Vocoder.ORDER];
    Lsf.flat(last);
    LpcAnalyzer analyzer =
        new LpcAnalyzer(
            Vocoder.ANALYSIS,
            frame -> {
              if (solver.solve(frame.lpc(), lsf) == LsfStatus.OK) {
                speaker.accept(lsf);
                if (frame.level() > GATE) {
                  offer(new TrainingFrame(lsf, last));
                }
                System.arraycopy(lsf, 0, last, 0, lsf.length);
              }
            });
    int offset = random.nextInt(Vocoder.FRAME_SAMPLES);
    analyzer.push(samples, Math.min(offset, count), Math.max(0, count - offset));
  }

  /** Reservoir sampling: every frame offered has the same chance to stay. */
  private void offer(TrainingFrame frame) {
    offered++;
    if (frames.size() < MOST_FRAMES) {
      frames.add(frame);
    } else {
      long place = (long) (random.nextDouble() * offered);
      if (place < MOST_FRAMES) {
        frames.set((int) place, frame);
      }
    }
  }

  /** {@return the seconds of audio so far that lay above -60 dB of full scale} */
  public double secondsOfSpeech() {
    return (double) heard * Vocoder.FRAME_SAMPLES / Vocoder.SAMPLE_RATE;
  }

  /**
   * Trains, on all cores. It takes some minutes for half an hour of speech or more.
   *
   * @param progress hears the share of the work done, from 0 to 1
   * @return the codebook
   * @throws IllegalStateException with under 20 seconds of speech
   */
  public Codebook train(DoubleConsumer progress) {
    if (heard < FEWEST_FRAMES) {
      throw new IllegalStateException(
          "training needs 20 s of speech or more, and there are " + secondsOfSpeech() + " s");
    }
    return Codebook.of(new Lloyd(frames).run(progress));
  }
}
