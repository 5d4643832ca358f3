package org.lsf4j.quantizer;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A decoder written from "The file" and "Decoding" in docs/quantizer.md, with none of the library's
 * code. It leaves out the last step, for an unstable filter, which the stored codes do not reach.
 */
final class PageDecoder {
  private final int version;
  private final int order;
  private final int[] stageBits;
  private final double gap;
  private final double[] flat;
  private final double[][][] predictors;
  private final float[][][][] vectors;
  private double hindsight;
  private double[][] guesser;

  /** The newest frame, and the one before, less the flat LSFs. */
  private double[] newest;

  private double[] older;
  private double[] last;
  private int lost;

  PageDecoder(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).position(10);
    version = in.getShort(4);
    order = version == 1 ? 10 : in.get();
    int rate = version == 1 ? 8000 : in.getInt();
    int bits = version == 1 ? 26 : in.get();
    stageBits = version == 1 ? new int[] {9, 8, 8} : new int[in.get()];
    if (version > 1) {
      Arrays.setAll(stageBits, stage -> in.get());
    }
    if (version == 3) {
      hindsight = in.getFloat();
      guesser = readPredictor(in);
    }
    predictors = new double[1 << (bits - Arrays.stream(stageBits).sum())][][];
    for (int mode = 0; mode < predictors.length; mode++) {
      if (version == 1) {
        predictors[mode] = new double[order][1 + order];
        for (int k = 0; k < order; k++) {
          predictors[mode][k][1 + k] = 0.8 * mode;
        }
      } else {
        predictors[mode] = readPredictor(in);
        in.position(in.position() + Float.BYTES * order * (order + 1) / 2);
      }
    }
    vectors = new float[predictors.length][stageBits.length][order][];
    for (float[][][] mode : vectors) {
      for (int stage = 0; stage < mode.length; stage++) {
        for (int k = 0; k < order; k++) {
          float unit = version == 1 ? 1f / 8192 : in.getFloat();
          mode[stage][k] = new float[1 << stageBits[stage]];
          for (int entry = 0; entry < mode[stage][k].length; entry++) {
            mode[stage][k][entry] = unit * (version == 1 ? in.getShort() : in.get());
          }
        }
      }
    }
    gap = Math.min(2 * Math.PI * 20 / rate, Math.PI / (order + 1) / 8);
    flat = new double[order];
    Arrays.setAll(flat, k -> (k + 1) * Math.PI / (order + 1));
    last = flat;
    newest = new double[order];
    older = newest;
  }

  private double[][] readPredictor(ByteBuffer in) {
    double[][] rows = new double[order][1 + (version == 3 ? 1 : 2) * order];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> in.getFloat());
    }
    return rows;
  }

  double[] decode(long code) {
    if (version == 3 && lost > 0) {
      double odds = hindsight * Math.sqrt(lost);
      double share = odds / (odds + (1 - hindsight));
      for (int round = 0; round < 3; round++) {
        double[] frame = rebuild(code);
        Arrays.setAll(newest, k -> last[k] + share * (frame[k] - last[k]) - flat[k]);
      }
    }
    lost = 0;
    return remember(space(rebuild(code)));
  }

  double[] conceal() {
    lost++;
    return remember(version == 3 ? space(predict(guesser)) : last);
  }

  private double[] predict(double[][] rows) {
    double[] frame = new double[order];
    for (int k = 0; k < order; k++) {
      double sum = rows[k][0];
      for (int j = 1; j < rows[k].length; j++) {
        sum += rows[k][j] * (j <= order ? newest[j - 1] : older[j - 1 - order]);
      }
      frame[k] = flat[k] + sum;
    }
    return frame;
  }

  private double[] rebuild(long code) {
    int mode = (int) (code >>> Arrays.stream(stageBits).sum());
    double[] frame = predict(predictors[mode]);
    for (int k = 0; k < order; k++) {
      float sum = 0;
      long rest = code;
      for (int stage = stageBits.length - 1; stage >= 0; stage--) {
        sum += vectors[mode][stage][k][(int) (rest % (1 << stageBits[stage]))];
        rest >>>= stageBits[stage];
      }
      frame[k] += sum;
    }
    return frame;
  }

  private double[] space(double[] frame) {
    double[] w =
        Arrays.stream(frame).map(x -> Math.max(0, Math.min(Math.PI, x))).sorted().toArray();
    for (int end = 1; end < order; end++) {
      int start = end;
      double low = w[end];
      while (start > 0 && w[start - 1] + gap > low) {
        start--;
        low -= gap;
        low += (w[start] - low) / (end - start + 1);
      }
      for (int k = start; k <= end; k++) {
        w[k] = low + (k - start) * gap;
      }
    }
    for (int k = 0; k < order; k++) {
      w[k] = Math.max(w[k], (k == 0 ? 0 : w[k - 1]) + gap);
    }
    for (int k = order - 1; k >= 0; k--) {
      w[k] = Math.min(w[k], (k == order - 1 ? Math.PI : w[k + 1]) - gap);
    }
    return w;
  }

  private double[] remember(double[] frame) {
    last = frame;
    older = newest;
    newest = new double[order];
    Arrays.setAll(newest, k -> frame[k] - flat[k]);
    return frame;
  }
}
