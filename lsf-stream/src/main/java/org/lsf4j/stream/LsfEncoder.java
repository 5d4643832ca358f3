package org.lsf4j.stream;

import java.util.Arrays;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.internal.shared.G711;
import org.lsf4j.core.internal.shared.PracticeSound;
import org.lsf4j.core.internal.shared.Rehearsal;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.QuantizerState;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorQuantizer;

/**
 * Turns packets of PCM into codes, for any number of calls. The encoder holds all the scratch, so
 * make one for each thread; each call has only an {@link LsfStream}. No frame allocates.
 *
 * <p>A frame is the packet and the end of the one before, and a call starts from silence. So the
 * codes are those of an {@code LsfAnalyzer} with {@link LsfSolver#realtime} and a {@link
 * VectorQuantizer}, on the same audio after an overlap's worth of zeros: 10 ms by default.
 */
public final class LsfEncoder {
  private static final int G711_RATE = 8000;
  private static final short[] MU_LAW = new short[256];
  private static final short[] A_LAW = new short[256];

  static {
    for (int code = 0; code < 256; code++) {
      MU_LAW[code] = G711.expandMuLaw((byte) code);
      A_LAW[code] = G711.expandALaw((byte) code);
    }
  }

  private final LsfCodebook codebook;
  private final AnalysisSettings settings;
  private final LpcAnalyzer analyzer;
  private final LsfSolver solver;
  private final VectorQuantizer quantizer;

  /** A stream's tail, and then the packet. */
  private final short[] samples;

  private final int tailLength;
  private final double[] lsf;
  private final double[] lpc;
  private double gain;
  private LsfStatus status = LsfStatus.OK;

  /**
   * Sets up with {@link AnalysisSettings#forCodebooks}, which takes packets of 20 ms.
   *
   * @param codebook the same at both ends
   * @param effort of the search
   */
  public LsfEncoder(LsfCodebook codebook, SearchEffort effort) {
    this(
        codebook,
        effort,
        AnalysisSettings.forCodebooks(codebook.sampleRate())
            .withOrder(codebook.order())
            .withWarp(codebook.warp()));
  }

  /**
   * Sets up with another analysis.
   *
   * @param codebook the same at both ends
   * @param effort of the search
   * @param settings whose hop is the length of a packet
   * @throws IllegalArgumentException if their rate or order is not the codebook's, their hop is
   *     longer than their frames, or they centre their frames
   */
  public LsfEncoder(LsfCodebook codebook, SearchEffort effort, AnalysisSettings settings) {
    this(codebook, effort, settings, LsfSolver.realtime(codebook.order()));
  }

  LsfEncoder(
      LsfCodebook codebook, SearchEffort effort, AnalysisSettings settings, LsfSolver solver) {
    requireSuitable(settings, codebook);
    this.codebook = codebook;
    this.settings = settings;
    this.solver = solver;
    int length = settings.frameLength();
    samples = new short[1 + length];
    tailLength = samples.length - settings.hop();
    // With this hop the analyser's frames do not overlap, so it carries nothing from call to call.
    // It uses the sample between two frames for pre-emphasis alone.
    analyzer = new LpcAnalyzer(settings.withFrames(length, samples.length), this::take);
    quantizer = new VectorQuantizer(codebook, effort);
    lsf = new double[codebook.order()];
    lpc = new double[lsf.length + 1];
    // Its first frame has no sample before it. From now on each push is that sample and a frame.
    analyzer.push(samples, 0, length);
    encode(newStream(), new short[settings.hop()], 0, new double[lsf.length]);
  }

  private static void requireSuitable(AnalysisSettings settings, LsfCodebook codebook) {
    if (settings.sampleRate() != codebook.sampleRate() || settings.order() != codebook.order()) {
      throw new IllegalArgumentException(
          "the codebook is for order "
              + codebook.order()
              + " at "
              + codebook.sampleRate()
              + " Hz, not order "
              + settings.order()
              + " at "
              + settings.sampleRate()
              + " Hz");
    }
    if (!settings.warp().equals(codebook.warp())) {
      throw new IllegalArgumentException(
          "the codebook has " + codebook.warp() + ", and the analysis " + settings.warp());
    }
    if (settings.isCentered() || !settings.snipsEdges()) {
      throw new IllegalArgumentException(
          "a live frame ends with its packet, so it cannot be centred");
    }
    if (settings.hop() > settings.frameLength()) {
      throw new IllegalArgumentException(
          "a frame of "
              + settings.frameLength()
              + " samples does not cover a packet of "
              + settings.hop());
    }
  }

  /** {@return the state of a new call} */
  public LsfStream newStream() {
    return new LsfStream(tailLength, new QuantizerState(codebook));
  }

  /**
   * Codes made-up sound until the JIT has compiled the whole chain, which takes a second or two and
   * allocates. Call it before the first call starts, and after {@code Simd.enable()} if you use
   * that. Compiled code is shared, so one encoder of each codebook and effort is enough.
   */
  public void warmUp() {
    solver.warmUp();
    int hop = settings.hop();
    short[] pcm = PracticeSound.make(hop);
    byte[] companded = new byte[pcm.length];
    for (int i = 0; i < pcm.length; i++) {
      companded[i] = (byte) pcm[i];
    }
    LsfStream stream = newStream();
    double[] decoded = new double[lsf.length];
    Rehearsal.run(
        frame -> {
          int offset = frame % PracticeSound.HOPS * hop;
          if (frame % 61 == 0) {
            conceal(stream, decoded);
          } else if (frame % 7 == 0 && settings.sampleRate() == G711_RATE) {
            encode(stream, companded, offset, MU_LAW, decoded);
          } else {
            encode(stream, pcm, offset, decoded);
          }
        });
  }

  /**
   * Codes a call's next packet. Silence is coded as the flat filter.
   *
   * @param stream moves on by a frame, unless this throws
   * @param pcm holds the packet: as many 16-bit samples as the {@link #settings}' hop
   * @param offset of its first sample
   * @param decoded receives the p LSFs that the decoder will have, in radians
   * @return the code, from 0 to below 2^bits
   * @throws IllegalArgumentException if the stream is of another codebook or overlap, or an array
   *     has the wrong length
   */
  public long encode(LsfStream stream, short[] pcm, int offset, double[] decoded) {
    requirePacket(pcm.length, offset);
    System.arraycopy(pcm, offset, samples, tailLength, settings.hop());
    return encodePacket(stream, decoded);
  }

  /**
   * Does what {@link #encode} does, for G.711 mu-law: RTP's payload type 0.
   *
   * @param stream moves on by a frame, unless this throws
   * @param payload holds the packet, a byte a sample
   * @param offset of its first byte
   * @param decoded receives the p LSFs that the decoder will have, in radians
   * @return the code
   * @throws IllegalArgumentException as {@link #encode} does, or if the codebook is not for 8 kHz
   */
  public long encodeMuLaw(LsfStream stream, byte[] payload, int offset, double[] decoded) {
    return encode(stream, payload, offset, MU_LAW, decoded);
  }

  /**
   * Does what {@link #encode} does, for G.711 A-law: RTP's payload type 8.
   *
   * @param stream moves on by a frame, unless this throws
   * @param payload holds the packet, a byte a sample
   * @param offset of its first byte
   * @param decoded receives the p LSFs that the decoder will have, in radians
   * @return the code
   * @throws IllegalArgumentException as {@link #encode} does, or if the codebook is not for 8 kHz
   */
  public long encodeALaw(LsfStream stream, byte[] payload, int offset, double[] decoded) {
    return encode(stream, payload, offset, A_LAW, decoded);
  }

  private long encode(LsfStream stream, byte[] payload, int offset, short[] law, double[] decoded) {
    if (settings.sampleRate() != G711_RATE) {
      throw new IllegalArgumentException(
          "G.711 is at 8000 Hz, and the codebook is for " + settings.sampleRate());
    }
    requirePacket(payload.length, offset);
    for (int i = 0; i < settings.hop(); i++) {
      samples[tailLength + i] = law[payload[offset + i] & 0xff];
    }
    return encodePacket(stream, decoded);
  }

  private void requirePacket(int length, int offset) {
    if (offset < 0 || settings.hop() > length - offset) {
      throw new IllegalArgumentException(
          "a packet of "
              + settings.hop()
              + " samples from "
              + offset
              + " does not lie in an array of "
              + length);
    }
  }

  private long encodePacket(LsfStream stream, double[] decoded) {
    stream.requireTail(tailLength);
    System.arraycopy(stream.tail, 0, samples, 0, tailLength);
    analyzer.push(samples, 0, samples.length);
    status = solver.solve(lpc, lsf);
    if (status != LsfStatus.OK) {
      // The array holds another call's frame, which must not be heard on this one.
      Lsf.flat(lsf);
    }
    long code = quantizer.encode(stream.quantizer, lsf, decoded);
    System.arraycopy(samples, settings.hop(), stream.tail, 0, tailLength);
    return code;
  }

  private void take(LpcFrame frame) {
    System.arraycopy(frame.lpc(), 0, lpc, 0, lpc.length);
    gain = frame.gain();
  }

  /**
   * Passes over a packet that is not sent, as in discontinuous transmission. The receiver must
   * conceal it too. The next frame overlaps silence.
   *
   * @param stream moves on by a frame, unless this throws
   * @param decoded receives the p LSFs that the decoder will have, in radians
   * @throws IllegalArgumentException if the stream is of another codebook, or the length is not p
   */
  public void conceal(LsfStream stream, double[] decoded) {
    quantizer.conceal(stream.quantizer, decoded);
    Arrays.fill(stream.tail, (short) 0);
  }

  /** {@return the analysis; its hop is the length of a packet} */
  public AnalysisSettings settings() {
    return settings;
  }

  /**
   * {@return the solver's status for the last frame coded; unless it is {@code OK}, the flat filter
   * was coded}
   */
  public LsfStatus status() {
    return status;
  }

  /**
   * {@return the last frame's LSFs before quantising, in radians. The next frame overwrites them.}
   */
  public double[] lsf() {
    return lsf;
  }

  /**
   * {@return the last frame's filter {@code [1, a1..ap]} before quantising. The next frame
   * overwrites it.}
   */
  public double[] lpc() {
    return lpc;
  }

  /** {@return the root mean square of the last frame's prediction residual, full scale being 1} */
  public double gain() {
    return gain;
  }
}
