package org.lsf4j.quantizer.internal.model;

import java.util.Arrays;
import org.lsf4j.core.Lsf;

/** The last decoded frames, from which the next is predicted. */
public final class History {
  /** A one, then the frames from the newest back, each less the flat LSFs. */
  public final double[] inputs;

  public final double[] flat;

  public History(Layout layout) {
    inputs = new double[layout.inputs()];
    flat = new double[layout.order()];
    Lsf.flat(flat);
    reset();
  }

  public void reset() {
    Arrays.fill(inputs, 0);
    inputs[0] = 1;
  }

  public void push(double[] lsf) {
    System.arraycopy(inputs, 1, inputs, 1 + flat.length, inputs.length - 1 - flat.length);
    for (int k = 0; k < flat.length; k++) {
      inputs[1 + k] = lsf[k] - flat[k];
    }
  }
}
