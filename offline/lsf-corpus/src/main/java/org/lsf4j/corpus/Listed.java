package org.lsf4j.corpus;

/**
 * An entry as its list gives it.
 *
 * @param channel counted from 1, or 0 if the list names none
 * @param mostOvershoot the seconds by which a segment may end after its recording
 */
record Listed(Utterance utterance, int channel, double mostOvershoot) {
  /** Kaldi's own limit. */
  static final double USUAL_OVERSHOOT = 0.5;

  Listed(Utterance utterance) {
    this(utterance, 0, USUAL_OVERSHOOT);
  }

  String pack() {
    return channel + "\0" + mostOvershoot + "\0" + utterance.pack();
  }

  static Listed unpack(String text) {
    String[] parts = text.split("\0", 3);
    return new Listed(
        Utterance.unpack(parts[2]), Integer.parseInt(parts[0]), Double.parseDouble(parts[1]));
  }
}
