package org.lsf4j.codec;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The generalised Lloyd algorithm for both modes: each stage is grown on what the ones before it
 * leave, then all are refined together while the frames choose their mode. Only the searches run in
 * parallel, so no sum depends on the number of cores.
 */
final class Lloyd {
  private static final int STAGE_ROUNDS = 10;
  private static final int JOINT_ROUNDS = 20;
  private static final int SURVIVORS = 4;
  private static final int CHUNK = 4096;

  private final List<TrainingFrame> frames;
  private final Stages[] modes = {new Stages(), new Stages()};
  private final Random random = new Random(0);

  Lloyd(List<TrainingFrame> frames) {
    this.frames = frames;
  }

  Stages[] run(DoubleConsumer progress) {

    // At first the safety net gets the third of the frames that prediction serves worst.
    double limit =
        frames.stream()
            .mapToDouble(TrainingFrame::surprise)
            .sorted()
            .skip(2L * frames.size() / 3)
            .findFirst()
            .orElseThrow();
    frames.forEach(frame -> frame.mode = frame.surprise() < limit ? 1 : 0);
    for (int stage = 0; stage < Stages.COUNT; stage++) {
      seed(stage);
      for (int round = 0; round < STAGE_ROUNDS; round++) {
        assign(stage + 1, 1, false);
        update(stage, stage + 1);
      }
      progress.accept(0.1 * (stage + 1));
    }
    for (int round = 1; round <= JOINT_ROUNDS; round++) {
      assign(Stages.COUNT, SURVIVORS, true);
      for (int stage = 0; stage < Stages.COUNT; stage++) {
        update(stage, Stages.COUNT);
      }
      progress.accept(0.3 + 0.7 * round / JOINT_ROUNDS);
    }
    return modes;
  }

  /** Starts each entry on what the earlier stages leave of a random frame. */
  private void seed(int stage) {
    for (int mode = 0; mode < modes.length; mode++) {
      int wanted = mode;
      List<TrainingFrame> own = frames.stream().filter(frame -> frame.mode == wanted).toList();
      for (int entry = 0; entry < Stages.size(stage) && !own.isEmpty(); entry++) {
        TrainingFrame frame = own.get(random.nextInt(own.size()));
        for (int k = 0; k < Vocoder.ORDER; k++) {
          modes[mode].values[stage][k][entry] =
              frame.target(mode, k) - modes[mode].sum(frame.code, stage, k);
        }
      }
    }
  }

  private void assign(int depth, int survivors, boolean anyMode) {
    inParallel(
        () -> {
          MBestSearch search = new MBestSearch(survivors);
          float[] target = new float[Vocoder.ORDER];
          return frame -> {
            float least = Float.POSITIVE_INFINITY;
            for (int mode = anyMode ? 0 : frame.mode, last = anyMode ? 1 : frame.mode;
                mode <= last;
                mode++) {
              for (int k = 0; k < target.length; k++) {
                target[k] = frame.target(mode, k);
              }
              search.run(modes[mode], depth, target, frame.weights);
              if (search.errors[0] < least) {
                least = search.errors[0];
                frame.mode = mode;
                frame.code = search.codes[0];
                frame.error = least;
              }
            }
          };
        });
  }

  /**
   * Moves each entry of a stage by the weighted mean error of the frames that use it. A frame also
   * counts by how badly it is coded, which halves the share of outliers for a slightly higher mean.
   */
  private void update(int stage, int depth) {
    double[][][] errors = new double[modes.length][Stages.size(stage)][Vocoder.ORDER];
    double[][][] weights = new double[modes.length][Stages.size(stage)][Vocoder.ORDER];
    for (TrainingFrame frame : frames) {
      int entry = Stages.entry(frame.code, stage);
      for (int k = 0; k < Vocoder.ORDER; k++) {
        double error = frame.target(frame.mode, k) - modes[frame.mode].sum(frame.code, depth, k);
        double weight = frame.error * frame.weights[k];
        errors[frame.mode][entry][k] += weight * error;
        weights[frame.mode][entry][k] += weight;
      }
    }
    for (int mode = 0; mode < modes.length; mode++) {
      for (int entry = 0; entry < Stages.size(stage); entry++) {
        for (int k = 0; k < Vocoder.ORDER; k++) {
          if (weights[mode][entry][k] > 0) {
            modes[mode].values[stage][k][entry] +=
                (float) (errors[mode][entry][k] / weights[mode][entry][k]);
          }
        }
      }
    }
  }

  /** Each chunk of frames gets a worker, with scratch of its own. */
  private void inParallel(Supplier<Consumer<TrainingFrame>> workers) {
    IntStream.rangeClosed(0, frames.size() / CHUNK)
        .parallel()
        .forEach(
            chunk ->
                frames
                    .subList(chunk * CHUNK, Math.min(frames.size(), (chunk + 1) * CHUNK))
                    .forEach(workers.get()));
  }
}
