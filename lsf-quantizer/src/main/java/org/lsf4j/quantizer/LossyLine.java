package org.lsf4j.quantizer;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * A made-up network that loses frames and flips bits, for trying a codebook on. Losses follow
 * Gilbert's model, in which a loss goes on with a fixed chance. One seed gives the same damage on
 * every JVM. Use one instance per stream.
 */
public final class LossyLine {
  private final Random losses;
  private final Random flips;
  private final double lossStarts;
  private final double lossGoesOn;
  private final double bitErrorRate;
  private boolean lost;

  /**
   * Sets up a line whose losses are independent.
   *
   * @param lossPercent of the frames, 0 to 100
   * @param bitErrorPercent of the bits in the frames that arrive, 0 to 100
   * @param seed chooses the frames and bits
   */
  public LossyLine(double lossPercent, double bitErrorPercent, long seed) {
    this(lossPercent, 1 / (1 - lossPercent / 100), bitErrorPercent, seed);
  }

  /**
   * Sets up a line whose losses come in bursts.
   *
   * @param lossPercent of the frames, 0 to 100
   * @param burstFrames the mean length of a run of losses, 1 or more. Over 50% loss needs longer
   *     ones.
   * @param bitErrorPercent of the bits in the frames that arrive, 0 to 100
   * @param seed chooses the frames and bits
   */
  public LossyLine(double lossPercent, double burstFrames, double bitErrorPercent, long seed) {
    double loss = share("the loss", lossPercent);
    bitErrorRate = share("the bit errors", bitErrorPercent);
    double shortest = Math.max(1, loss / (1 - loss));
    if (!(burstFrames >= shortest)) {
      throw new IllegalArgumentException(
          "at "
              + lossPercent
              + "% loss a burst must last "
              + shortest
              + " frames or more, not "
              + burstFrames);
    }
    lossGoesOn = 1 - 1 / burstFrames;
    lossStarts = loss == 1 ? 1 : loss / (1 - loss) / burstFrames;
    // Random's first values hardly differ between nearby seeds, so the seed is scrambled first.
    SplittableRandom seeds = new SplittableRandom(seed);
    losses = new Random(seeds.nextLong());
    flips = new Random(seeds.nextLong());
    lost = losses.nextDouble() < loss;
  }

  private static double share(String name, double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new IllegalArgumentException(name + " must be 0 to 100 percent, not " + percent);
    }
    return percent / 100;
  }

  /**
   * Sends one code, and has the receiver decode what arrives or conceal its loss.
   *
   * @param code from the sender
   * @param receiver at the other end
   * @param lsf receives the receiver's frame
   * @return false if the frame was lost
   */
  public boolean send(long code, VectorDecoder receiver, double[] lsf) {
    lost = losses.nextDouble() < (lost ? lossGoesOn : lossStarts);
    if (lost) {
      receiver.conceal(lsf);
      return false;
    }
    long received = code;
    for (int bit = 0; bit < receiver.bits && bitErrorRate > 0; bit++) {
      received ^= flips.nextDouble() < bitErrorRate ? 1L << bit : 0;
    }
    receiver.decode(received, lsf);
    return true;
  }
}
