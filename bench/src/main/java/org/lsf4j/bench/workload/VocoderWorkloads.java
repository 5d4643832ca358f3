package org.lsf4j.bench.workload;

import java.util.Arrays;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.codec.Codebook;
import org.lsf4j.codec.Decoder;
import org.lsf4j.codec.Encoder;
import org.lsf4j.codec.Vocoder;
import org.lsf4j.testvectors.Recording;

/** The vocoder, encoding and decoding speech. */
public final class VocoderWorkloads {
  private VocoderWorkloads() {}

  static Workload named(String name) {
    short[] speech = Recording.ITALIAN.pcm();
    int distinct = speech.length / Vocoder.FRAME_SAMPLES;
    short[][] frames = new short[Speech.FRAMES][];
    Arrays.setAll(
        frames,
        i ->
            Arrays.copyOfRange(
                speech,
                i % distinct * Vocoder.FRAME_SAMPLES,
                (i % distinct + 1) * Vocoder.FRAME_SAMPLES));
    byte[][] bits = new byte[Speech.FRAMES][Vocoder.FRAME_BYTES];
    Encoder encoder = new Encoder(Codebook.shipped());
    Workload encoding = index -> encoder.encode(frames[index], bits[index]);
    encoding.pass();
    Decoder decoder = new Decoder(Codebook.shipped());
    return name.endsWith("encode") ? encoding : index -> decoder.decode(bits[index], frames[index]);
  }
}
