package org.lsf4j.bench.peer;

import java.lang.invoke.MethodHandle;
import java.util.stream.IntStream;

/** SILK's own quantiser, called as Concentus calls it for voiced speech. */
public final class SilkQuantizer {
  private static final MethodHandle WEIGH =
      ConcentusAccess.method("NLSF", "silk_NLSF_VQ_weights_laroia");
  private static final MethodHandle ENCODE = ConcentusAccess.method("NLSF", "silk_NLSF_encode");
  private static final MethodHandle UNPACK = ConcentusAccess.method("NLSF", "silk_NLSF_unpack");

  private static final int VOICED = 2;

  /** The price of a bit against the error at full speech activity: 0.002 in Q20. */
  private static final int RATE_WEIGHT = 2097;

  /** A second-stage index of this size or more takes an extension. */
  private static final int LARGEST_PLAIN_INDEX = 4;

  private final int order;
  private final int survivors;
  private final Object codebook;
  private final short[] nlsf;
  private final short[] weights;
  private final byte[] indices;

  /** Takes order 10 or 16, and the survivors of the first stage. Concentus uses 2 to 32. */
  public SilkQuantizer(int order, int survivors) {
    this.survivors = survivors;
    this.order = order;
    codebook =
        ConcentusAccess.field(
            "SilkTables", order == 10 ? "silk_NLSF_CB_NB_MB" : "silk_NLSF_CB_WB", null);
    nlsf = new short[order];
    weights = new short[order];
    indices = new byte[order + 1];
  }

  public static short[] toQ15(double[] lsf) {
    short[] q15 = new short[lsf.length];
    for (int k = 0; k < lsf.length; k++) {
      q15[k] = (short) Math.min(Short.MAX_VALUE, Math.round(lsf[k] / Math.PI * 32768));
    }
    return q15;
  }

  public void encode(short[] q15) {
    System.arraycopy(q15, 0, nlsf, 0, order);
    try {
      WEIGH.invokeExact(weights, nlsf, order);
      ENCODE.invokeExact(indices, nlsf, codebook, weights, RATE_WEIGHT, survivors, VOICED);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the last frame as a decoder would have it, in radians. */
  public double[] decoded() {
    return IntStream.range(0, order).mapToDouble(k -> nlsf[k] * Math.PI / 32768).toArray();
  }

  /** Returns what the range coder would spend on the last frame, from SILK's own tables. */
  public double bits() {
    short[] tables = new short[order];
    try {
      UNPACK.invokeExact(tables, new short[order], codebook, (int) indices[0]);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
    short[] first = (short[]) ConcentusAccess.field("NLSFCodebook", "CB1_iCDF", codebook);
    short[] second = (short[]) ConcentusAccess.field("NLSFCodebook", "ec_iCDF", codebook);
    short[] extension = (short[]) ConcentusAccess.field("SilkTables", "silk_NLSF_EXT_iCDF", null);
    double bits = cost(first, first.length / 2, indices[0]);
    for (int k = 0; k < order; k++) {
      int index = indices[k + 1];
      int plain = Math.max(-LARGEST_PLAIN_INDEX, Math.min(LARGEST_PLAIN_INDEX, index));
      bits += cost(second, tables[k], plain + LARGEST_PLAIN_INDEX);
      bits +=
          Math.abs(index) < LARGEST_PLAIN_INDEX ? 0 : cost(extension, 0, Math.abs(index - plain));
    }
    return bits;
  }

  /** A table holds 256 less the cumulative counts. */
  private static double cost(short[] table, int start, int symbol) {
    int above = symbol == 0 ? 256 : table[start + symbol - 1];
    return -Math.log((above - table[start + symbol]) / 256.0) / Math.log(2);
  }
}
