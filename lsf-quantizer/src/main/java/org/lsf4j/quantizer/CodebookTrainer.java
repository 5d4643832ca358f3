package org.lsf4j.quantizer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.quantizer.internal.model.CodebookFile;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.training.ConcealmentFitting;
import org.lsf4j.quantizer.internal.training.Excerpts;
import org.lsf4j.quantizer.internal.training.IndexAssignment;
import org.lsf4j.quantizer.internal.training.ModeFitting;
import org.lsf4j.quantizer.internal.training.VectorFitting;

/**
 * Makes an {@link LsfCodebook} from frames of LSFs. The same frames in the same order give the same
 * bytes on any machine. Memory is bounded, as a random sample of them is kept. Use one instance per
 * thread.
 *
 * <p>A codebook suits only the kinds of speaker and microphone that it has heard, so vary them.
 */
public final class CodebookTrainer {
  private static final int FEWEST_FRAMES = 1000;
  private static final int MOST_LOSS_PERCENT = 50;
  private static final int MOST_VALUES = 20_000_000;
  private static final int MOST_FRAMES = 2_000_000;
  private static final int MOST_FRAMES_OF_VERSION_1 = 500_000;

  /** The share of the time that the modes take. */
  private static final double MODES_SHARE = 0.2;

  private final Layout widest;
  private final boolean version1;
  private final double loss;
  private final Excerpts speech;

  /**
   * Starts with no frames.
   *
   * @param order 1 to 32
   * @param sampleRate of the speech, 1,000 to 768,000 Hz
   * @param bits in a code, 1 to 63
   */
  public CodebookTrainer(int order, int sampleRate, int bits) {
    this(order, sampleRate, bits, 0);
  }

  /**
   * Starts with no frames, for a line that loses some. The codebook then predicts less from the
   * past, conceals a lost frame better, and numbers its vectors so that a flipped bit does less
   * harm.
   *
   * @param order 1 to 32
   * @param sampleRate of the speech, 1,000 to 768,000 Hz
   * @param bits in a code, 1 to 63
   * @param lossPercent the frames that the line is expected to lose, 0 to 50; 0 is a perfect line
   */
  public CodebookTrainer(int order, int sampleRate, int bits, double lossPercent) {
    this(Layout.of(order, sampleRate, bits, MOST_FRAMES, lossPercent > 0), false, lossPercent);
  }

  private CodebookTrainer(Layout widest, boolean version1, double lossPercent) {
    if (!(lossPercent >= 0 && lossPercent <= MOST_LOSS_PERCENT)) {
      throw new IllegalArgumentException(
          "the loss must be 0 to " + MOST_LOSS_PERCENT + " percent, not " + lossPercent);
    }
    loss = lossPercent / 100;
    this.widest = widest;
    this.version1 = version1;
    speech =
        new Excerpts(
            widest.order(),
            version1
                ? MOST_FRAMES_OF_VERSION_1
                : Math.min(MOST_FRAMES, MOST_VALUES / widest.order()));
  }

  /** {@return a trainer for version 1 of the format, which has order 10, 8 kHz and 26 bits} */
  public static CodebookTrainer forVersion1() {
    return new CodebookTrainer(CodebookFile.VERSION_1, true, 0);
  }

  /**
   * Takes the next frame of a recording.
   *
   * @param lsf p rising frequencies in radians
   * @param learn false for a frame, such as a silent one, that only serves to predict the next
   * @throws IllegalArgumentException if there are not p, or they do not rise inside (0, pi)
   */
  public void add(double[] lsf, boolean learn) {
    if (lsf.length != widest.order() || Lsf.check(lsf) != LsfStatus.OK) {
      throw new IllegalArgumentException(
          "a frame must be " + widest.order() + " LSFs that rise inside (0, pi)");
    }
    speech.add(lsf, learn);
  }

  /** Says that the next frame does not follow from the last. */
  public void endRecording() {
    speech.endRecording();
  }

  /**
   * Trains, on all cores. A million frames take some minutes.
   *
   * @param progress hears the share of the work done, from 0 to 1
   * @return the codebook
   * @throws IllegalStateException with under 1,000 frames to learn
   */
  public LsfCodebook train(DoubleConsumer progress) {
    endRecording();
    long frames = speech.frames();
    if (frames < FEWEST_FRAMES) {
      throw new IllegalStateException(
          "training needs " + FEWEST_FRAMES + " frames or more, and there are " + frames);
    }
    Layout layout =
        version1
            ? widest
            : Layout.of(widest.order(), widest.sampleRate(), widest.bits(), frames, loss > 0);
    List<Mode> modes =
        version1
            ? CodebookFile.modesOfVersion1()
            : new ModeFitting(layout, loss)
                .run(speech, share -> progress.accept(MODES_SHARE * share));
    Model model =
        new VectorFitting(layout, modes, loss > 0)
            .run(speech, share -> progress.accept(MODES_SHARE + (1 - MODES_SHARE) * share));
    if (loss > 0) {
      model = ConcealmentFitting.fit(IndexAssignment.improve(model, speech), speech);
    }
    try {
      return new LsfCodebook(version1 ? CodebookFile.version1(model) : CodebookFile.of(model));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
