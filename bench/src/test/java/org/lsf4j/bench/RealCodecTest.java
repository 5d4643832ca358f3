package org.lsf4j.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.bench.peer.ConcentusAccess;
import org.lsf4j.bench.peer.ConversionHook;
import org.lsf4j.bench.peer.Peers;
import org.lsf4j.bench.peer.RealCodec;
import org.lsf4j.bench.peer.SwappingLoader;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.adapter.SilkConverter;
import org.lsf4j.testvectors.Recording;

/** Our converters inside the real encoders, decoded by the stock decoders. */
@Tag("long")
class RealCodecTest {
  private static final MethodHandle NLSF2A = ConcentusAccess.method("NLSF", "silk_NLSF2A");

  /**
   * Any change of an LSF sends an encoder down another path, so both are run from several starts.
   */
  private static final int STARTS = 4;

  @ParameterizedTest
  @EnumSource
  void speechComesThroughAsWellAsWithTheStockConverter(RealCodec codec) throws Exception {
    SwappingLoader loader = new SwappingLoader();
    ConversionHook.stock = false;
    ConversionHook.conversions = 0;
    DoubleSummaryStatistics ours = new DoubleSummaryStatistics();
    DoubleSummaryStatistics stock = new DoubleSummaryStatistics();
    long frames = 0;
    for (Recording recording : codec.speech()) {
      for (int start = 0; start < STARTS; start++) {
        short[] pcm = Arrays.copyOfRange(recording.pcm(), 37 * start, 7 * codec.rate);
        List<byte[]> packets = loader.encode(codec, pcm);
        frames += packets.size();
        ours.accept(snr(pcm, codec.decode(packets)));
        stock.accept(snr(pcm, codec.decode(codec.encode(pcm))));
      }
    }
    assertThat(ConversionHook.conversions).isGreaterThanOrEqualTo(frames);
    assertThat(stock.getAverage()).isGreaterThan(3);
    // The starts differ among themselves by more than this.
    assertThat(ours.getAverage()).isGreaterThan(stock.getAverage() - 0.05);
  }

  /** Returns the SNR in dB at the codec's delay. */
  private static double snr(short[] in, short[] out) {
    double best = Double.NEGATIVE_INFINITY;
    for (int delay = 0; delay < 250; delay++) {
      long signal = 0;
      long noise = 0;
      for (int i = 0; i < out.length - 250; i++) {
        long error = (long) out[i + delay] - in[i];
        signal += (long) in[i] * in[i];
        noise += error * error;
      }
      best = Math.max(best, 10 * Math.log10((double) signal / noise));
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 16})
  void silksOwnInverseGivesTheFilterBackMoreClosely(int order) throws Throwable {
    SilkConverter converter = new SilkConverter();
    double ours = 0;
    double stock = 0;
    short[] nlsf = new short[order];
    List<double[]> filters =
        (order == 10 ? Recording.ITALIAN : Recording.ENGLISH).filters(order, 160);
    for (double[] a : filters) {
      int[] q16 = Arrays.stream(a).skip(1).mapToInt(x -> (int) Math.round(-65536 * x)).toArray();
      assertThat(converter.a2nlsf(nlsf, q16, order)).isFalse();
      ours += roundTrip(a, nlsf);
      Peers.Concentus.A2NLSF.invokeExact(nlsf, q16, order);
      stock += roundTrip(a, nlsf);
    }
    assertThat(ours).isLessThan(stock);
  }

  private static double roundTrip(double[] a, short[] nlsf) throws Throwable {
    short[] q12 = new short[nlsf.length];
    NLSF2A.invokeExact(q12, nlsf, nlsf.length);
    double[] back = new double[a.length];
    Arrays.setAll(back, k -> k == 0 ? 1 : q12[k - 1] / -4096.0);
    return new LsfSpectrum(nlsf.length, 256).filterDistortion(a, back);
  }

  @Test
  void theBenchmarkRuns() {
    StringWriter text = new StringWriter();
    Bench.run(new PrintWriter(text, true), "embedded", "--millis=1", "--only=SPEEX_WIDE");
    assertThat(text.toString()).containsPattern("SPEEX_WIDE( \\| [\\d.,]+){5} \\|");
  }
}
