package org.lsf4j.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcMethod;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Recording;

class LsfEncoderTest {
  static final LsfCodebook NARROW = LsfCodebook.narrowbandRobust();
  static final short[] SPEECH = Recording.ITALIAN.pcm();

  final LsfEncoder encoder = new LsfEncoder(NARROW, SearchEffort.FAST);
  final double[] decoded = new double[10];

  static Stream<LsfCodebook> codebooks() {
    return Stream.of(
        NARROW, LsfCodebook.narrowband(), LsfCodebook.wideband(), LsfCodebook.widebandRobust());
  }

  static Stream<AnalysisSettings> otherAnalyses() {
    AnalysisSettings usual = AnalysisSettings.forRate(8000);
    return Stream.of(
        usual,
        usual.withPreEmphasis(0.97),
        usual.withFrames(160, 160).withPreEmphasis(0.9),
        usual.withFrames(400, 80).withMethod(LpcMethod.BURG));
  }

  private static void assertEqualsTheLongWay(
      LsfEncoder encoder, LsfCodebook codebook, AnalysisSettings settings) {
    short[] pcm = (codebook.order() == 10 ? Recording.ITALIAN : Recording.ENGLISH).pcm();
    double[] out = new double[codebook.order()];
    List<String> expected = new ArrayList<>();
    VectorQuantizer quantizer = new VectorQuantizer(codebook, SearchEffort.FAST);
    LsfAnalyzer analyzer =
        new LsfAnalyzer(
            settings,
            LsfSolver.realtime(codebook.order()),
            frame ->
                expected.add(
                    quantizer.encode(frame.lsf(), out)
                        + Arrays.toString(out)
                        + Arrays.toString(frame.lsf())
                        + frame.gain()));
    int overlap = settings.frameLength() - settings.hop();
    analyzer.push(new short[overlap], 0, overlap);
    analyzer.push(pcm, 0, pcm.length);

    List<String> found = new ArrayList<>();
    LsfStream call = encoder.newStream();
    LsfStream other = encoder.newStream();
    for (int at = 0; at + settings.hop() <= pcm.length; at += settings.hop()) {
      encoder.encode(other, pcm, pcm.length - settings.hop() - at, out);
      found.add(
          encoder.encode(call, pcm, at, out)
              + Arrays.toString(out)
              + Arrays.toString(encoder.lsf())
              + encoder.gain());
    }
    assertThat(found).hasSizeGreaterThan(300).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("codebooks")
  void theCodesAreThoseOfTheAnalyserAndQuantiserWhateverOtherCallsDo(LsfCodebook codebook) {
    int rate = codebook.sampleRate();
    assertEqualsTheLongWay(
        new LsfEncoder(codebook, SearchEffort.FAST),
        codebook,
        AnalysisSettings.forRate(rate)
            .withFrames(rate * 3 / 100, rate / 50)
            .withLagWindow(60)
            .withWhiteNoise(1e-5));
  }

  @ParameterizedTest
  @MethodSource("otherAnalyses")
  void alsoWithOtherSettings(AnalysisSettings settings) {
    assertEqualsTheLongWay(new LsfEncoder(NARROW, SearchEffort.FAST, settings), NARROW, settings);
  }

  @ParameterizedTest
  @MethodSource("codebooks")
  void aStreamIsSmallAndNoFrameAllocates(LsfCodebook codebook) {
    LsfEncoder own = new LsfEncoder(codebook, SearchEffort.BEST);
    assertThat(Allocation.bytesWhenWarm(own::newStream)).isLessThanOrEqualTo(1000);
    LsfStream copy = own.newStream();
    double[] out = new double[codebook.order()];
    assertThat(
            Allocation.bytesOnFirstUse(
                own::newStream,
                call -> {
                  own.encode(call, SPEECH, 8000, out);
                  own.conceal(call, out);
                  own.encode(call, SPEECH, 9000, out);
                  copy.copyFrom(call);
                  call.reset();
                }))
        .isZero();
  }

  @Test
  void aStreamCanBeCopiedResetAndMovedToAnotherThreadsEncoder() throws Exception {
    var bytes = new ByteArrayOutputStream();
    NARROW.write(bytes);
    LsfEncoder second =
        new LsfEncoder(
            LsfCodebook.read(new ByteArrayInputStream(bytes.toByteArray())), SearchEffort.FAST);
    LsfStream call = encoder.newStream();
    LsfStream copy = second.newStream();
    long first = encoder.encode(call, SPEECH, 8000, decoded);
    copy.copyFrom(call);
    long next = encoder.encode(copy, SPEECH, 8160, decoded);
    assertThat(
            CompletableFuture.supplyAsync(() -> second.encode(call, SPEECH, 8160, decoded)).get())
        .isEqualTo(next);
    call.reset();
    assertThat(encoder.encode(call, SPEECH, 8000, decoded)).isEqualTo(first);
  }

  @Test
  void misuseIsRefusedAndLeavesTheStreamAlone() {
    LsfStream call = encoder.newStream();
    LsfEncoder wide = new LsfEncoder(LsfCodebook.wideband(), SearchEffort.FAST);
    LsfStream foreign = new LsfEncoder(LsfCodebook.narrowband(), SearchEffort.FAST).newStream();
    AnalysisSettings usual = encoder.settings();
    List<Runnable> misuses =
        List.of(
            () -> encoder.encode(foreign, SPEECH, 0, decoded),
            () -> encoder.encode(wide.newStream(), SPEECH, 0, decoded),
            () -> encoder.conceal(foreign, decoded),
            () -> call.copyFrom(foreign),
            () -> encoder.encode(call, SPEECH, -1, decoded),
            () -> encoder.encode(call, SPEECH, SPEECH.length - 159, decoded),
            () -> encoder.encode(call, SPEECH, 9000, new double[9]),
            () -> encoder.encodeALaw(call, new byte[159], 0, decoded),
            () -> wide.encodeMuLaw(wide.newStream(), new byte[320], 0, new double[16]),
            () -> new LsfEncoder(NARROW, SearchEffort.FAST, usual.withOrder(12)),
            () -> new LsfEncoder(NARROW, SearchEffort.FAST, usual.withCentering(true)),
            () -> new LsfEncoder(NARROW, SearchEffort.FAST, usual.withFrames(100, 160)));
    misuses.forEach(misuse -> assertThatIllegalArgumentException().isThrownBy(misuse::run));
    assertThat(encoder.encode(call, SPEECH, 8000, decoded))
        .isEqualTo(encoder.encode(encoder.newStream(), SPEECH, 8000, decoded));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ULAW", "ALAW"})
  void g711IsExpandedAsJavaSoundExpandsIt(String law) throws Exception {
    byte[] payload = new byte[3200];
    new Random(0).nextBytes(payload);
    var format = new AudioFormat(new AudioFormat.Encoding(law), 8000, 8, 1, 1, 8000, false);
    var companded = new AudioInputStream(new ByteArrayInputStream(payload), format, payload.length);
    short[] pcm = new short[payload.length];
    ByteBuffer.wrap(
            AudioSystem.getAudioInputStream(new AudioFormat(8000, 16, 1, true, false), companded)
                .readAllBytes())
        .order(ByteOrder.LITTLE_ENDIAN)
        .asShortBuffer()
        .get(pcm);
    LsfStream fromBytes = encoder.newStream();
    LsfStream fromShorts = encoder.newStream();
    for (int at = 0; at < pcm.length; at += 160) {
      long code =
          law.equals("ULAW")
              ? encoder.encodeMuLaw(fromBytes, payload, at, decoded)
              : encoder.encodeALaw(fromBytes, payload, at, decoded);
      double[] lpc = encoder.lpc().clone();
      assertThat(encoder.encode(fromShorts, pcm, at, decoded)).isEqualTo(code);
      assertThat(encoder.lpc()).isEqualTo(lpc);
    }
  }

  @Test
  void silenceAndAFailedFrameAreCodedAsTheFlatFilter() {
    double[] flat = new double[10];
    Lsf.flat(flat);
    encoder.encode(encoder.newStream(), new short[160], 0, decoded);
    assertThat(encoder.gain()).isZero();
    assertThat(encoder.lsf()).containsExactly(flat, within(1e-3));

    // A grid this coarse misses most frames' roots.
    LsfEncoder failing =
        new LsfEncoder(
            NARROW, SearchEffort.FAST, encoder.settings(), LsfSolver.gridSearch(10, 10, 4));
    LsfStream call = failing.newStream();
    VectorDecoder receiver = new VectorDecoder(NARROW);
    double[] received = new double[10];
    int failed = 0;
    for (int at = 0; at < 16_000; at += 160) {
      receiver.decode(failing.encode(call, SPEECH, at, decoded), received);
      assertThat(received).isEqualTo(decoded);
      if (failing.status() != LsfStatus.OK) {
        failed++;
        assertThat(failing.lsf()).isEqualTo(flat);
      }
    }
    assertThat(failed).isPositive();
  }

  @Test
  void warmingUpChangesNoStream() {
    List<Long> codes = new ArrayList<>();
    for (boolean warms : new boolean[] {false, true}) {
      VectorQuantizer quantizer = new VectorQuantizer(NARROW, SearchEffort.FAST);
      LsfAnalyzer analyzer =
          new LsfAnalyzer(
              encoder.settings(),
              LsfSolver.realtime(10),
              frame -> codes.add(quantizer.encode(frame.lsf(), decoded) + frame.index()));
      LsfStream call = encoder.newStream();
      analyzer.push(SPEECH, 8000, 900);
      encoder.encode(call, SPEECH, 8000, decoded);
      if (warms) {
        analyzer.warmUp();
        quantizer.warmUp();
        encoder.warmUp();
      }
      analyzer.push(SPEECH, 8900, 900);
      codes.add(encoder.encode(call, SPEECH, 8160, decoded));
    }
    assertThat(codes).hasSize(22);
    assertThat(codes.subList(11, 22)).isEqualTo(codes.subList(0, 11));
  }
}
