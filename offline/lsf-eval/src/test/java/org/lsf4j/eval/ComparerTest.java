package org.lsf4j.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Recording;

class ComparerTest {
  private static final short[] SPEECH = Arrays.copyOf(Recording.ITALIAN.pcm(), 48_000);

  @TempDir Path folder;

  /** Writes headerless 8 kHz audio, with silence put in before one of the samples. */
  private Path recording(String name, int at, int silence) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * (SPEECH.length + silence)).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .asShortBuffer()
        .put(SPEECH, 0, at)
        .put(new short[silence])
        .put(SPEECH, at, SPEECH.length - at);
    Path file = folder.resolve(name + ".sln");
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes.array());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 333, 7000})
  void aDelayIsFoundToTheSampleEitherWay(int delay) throws Exception {
    Path early = recording("early", 0, 0);
    Path late = recording("late", 0, delay);
    Comparison result = new Comparer().run(early, late);
    assertThat(result.files().get(0).delaySamples()).isEqualTo(delay);
    assertThat(result.meanDistortion()).isLessThan(1e-3);
    assertThat(new Comparer().run(late, early).files().get(0).delaySamples()).isEqualTo(-delay);
  }

  @Test
  void aJumpIsFollowedAndReportedUnlessTheDelayIsFixed() throws Exception {
    Path sent = recording("sent", 0, 0);
    Path received = recording("received", 24_000, 480);
    Comparison result = new Comparer().run(sent, received);
    assertThat(result.meanDistortion()).isLessThan(0.5);
    assertThat(result.toJson()).contains("\"delayJumps\" : 1");
    assertThat(new Comparer().delay(0).run(sent, received).meanDistortion()).isGreaterThan(2);
  }

  /** The vowel's noise comes one period late, so its best match is at a delay of 30. */
  @Test
  void aLoudVowelThatMatchesAPeriodOffMakesNoJump() throws Exception {
    Random random = new Random(1);
    double[] period = random.doubles(30, -16_000, 16_000).toArray();
    double[] noise = random.doubles(4030, -3000, 3000).toArray();
    Path[] files = {recording("sent", 0, 4000), recording("received", 0, 4000)};
    for (int side = 0; side < 2; side++) {
      ByteBuffer bytes =
          ByteBuffer.wrap(Files.readAllBytes(files[side])).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < 4000; i++) {
        bytes.putShort((short) (period[i % 30] + noise[i + 30 - 30 * side]));
      }
      Files.write(files[side], bytes.array());
    }
    Comparison result = new Comparer().run(files[0], files[1]);
    assertThat(result.files().get(0).delaySamples()).isZero();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void foldersPairByNameAndNameWhatIsLeftOver() throws Exception {
    for (String name : List.of("a", "b/a", "c")) {
      recording("in/" + name, 0, 0);
      recording("out/" + name, 0, 40);
    }
    Path alone = recording("out/d", 0, 0);
    Comparison result = new Comparer().run(folder.resolve("in"), folder.resolve("out"));
    assertThat(result.files())
        .extracting(Comparison.ScoredPair::delaySamples)
        .containsExactly(40, 40, 40);
    assertThat(result.unpaired()).containsExactly(alone.toString());
    assertThat(result.toText()).contains("Unpaired: " + alone).doesNotContain("ransparent");
  }

  /** The LSFs of 1 - r/z are acos(r), and its log spectrum is the series 2 r^n cos(nw) / n. */
  @Test
  void tablesScoreTheClosedFormAndLeaveOutAFailedRow() throws Exception {
    Path flat = Files.writeString(folder.resolve("flat.csv"), "0\n0\n0\n");
    Path tilted = Files.writeString(folder.resolve("tilted.csv"), "0.5\nNaN\n0.5\n");
    Comparison result = new Comparer().tables(ComparerTest::poles).run(flat, tilted);
    double squares = IntStream.range(1, 40).mapToDouble(n -> 2 * Math.pow(0.25, n) / n / n).sum();
    assertThat(result.meanDistortion())
        .isCloseTo(10 / Math.log(10) * Math.sqrt(squares), within(1e-9));
    assertThat(result.frames()).isEqualTo(2);
    assertThat(result.partlyScored().get("flat")).contains("1 row", "frame 1");
    assertThat(result.isTransparent()).isFalse();
  }

  private static LsfTable poles(Path file) throws IOException {
    Iterator<String> rows = Files.readAllLines(file).iterator();
    return new LsfTable() {
      @Override
      public int order() {
        return 1;
      }

      @Override
      public boolean next(double[] lsf) {
        boolean more = rows.hasNext();
        lsf[0] = more ? Math.acos(Double.parseDouble(rows.next())) : 0;
        return more;
      }

      @Override
      public void close() {}
    };
  }
}
