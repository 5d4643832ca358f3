package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.TestData;

/** Tables as pandas, R, NumPy, Praat and spreadsheets write them. */
class UserTablesTest {
  private static byte[] table(String name) {
    return TestData.bytes("user-files/tables/" + name);
  }

  private static double[] lsfs() {
    return Run.fed(table("filters.csv"), "convert", "-").clean().numbers(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filters-fortran-order.npy",
        "filters-3d.npy",
        "filters-big-endian.npy",
        "filters-pandas-index.csv",
        "filters-after-counter.csv",
        "filters-r-row-names.txt"
      })
  void everyFormOfTheFiltersGivesTheSameLsfs(String name) {
    Run run = Run.fed(table(name), "convert", "-");
    assertThat(run.code()).isZero();
    assertThat(run.numbers(2)).hasSize(12).containsExactly(lsfs(), within(1e-12));
  }

  @Test
  void oneFilterMayBeAColumn() {
    assertThat(Run.fed(table("first-filter-as-column.txt"), "convert", "-").clean().numbers(2))
        .containsExactly(Arrays.copyOf(lsfs(), 4), within(1e-12));
  }

  @Test
  void aTimeIsNoLsf() {
    Run plain = Run.fed(table("lsfs.csv"), "convert", "-", "--to", "lpc").clean();
    Run timed = Run.fed(table("lsfs-after-time.csv"), "convert", "-", "--to", "lpc");
    assertThat(timed.code()).isZero();
    assertThat(timed.out()).isEqualTo(plain.out());
  }

  @Test
  void aColumnThatMayBeATimeConvertsNothingUntilTheOrderIsGiven() {
    String table = "0.1,0.9,2\n0.2,0.7,2.1\n0.3,1.3,2.05\n";
    Run refused = Run.fed(table, "convert", "-", "--to", "lpc");
    assertThat(refused.code()).isOne();
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("column 1", "--order");
    assertThat(Run.fed(table, "convert", "-", "--to", "lpc", "--order", 3).clean().numbers(2))
        .hasSize(12);
    assertThat(Run.fed(table, "convert", "-", "--to", "lpc", "--order", 2).numbers(2)).hasSize(9);
  }

  private static final String PRAAT =
      """
      File type = "ooTextFile"
      Object class = "Matrix"

      0
      0.02
      2
      0.01
      0.005
      0.5
      3.5
      3
      1
      1
      -0.9
      0.2
      0.4
      0.1
      0.1
      -0.2
      """;

  @Test
  void praatsOwnObjectsAreRead() {
    String start = "File type = \"ooTextFile\"\nObject class = ";
    String filters = Run.fed("1,-0.9,0.4\n1,0.2,0\n1,0.1,0.3\n", "convert", "-").clean().out();
    String numbered =
        start + "\"Matrix 2\"\n0.5 3.5 3 1 1 0.5 2.5 2 1 1\n-0.9 0.2 0.1\n0.4 0 0.3\n";
    assertThat(Run.fed(numbered, "convert", "-").clean().out()).isEqualTo(filters);
    String lpc =
        start + "\"LPC 1\"\n0 1 3 0.01 0.1 0.000125 2\n2 -0.9 0.4 7\n1 0.2 7\n2 0.1 0.3 7\n";
    assertThat(Run.fed(lpc, "convert", "-").clean().out()).isEqualTo(filters);
    String flat =
        start + "\"LineSpectralFrequencies 1\"\n0 1 1 0.01 0.1 4000 3\n3 1000 2000 3000\n";
    assertThat(Run.fed(flat, "convert", "-", "--unit", "hz", "--rate", 8000).clean().numbers(2))
        .containsExactly(new double[] {1, 0, 0, 0}, within(1e-12));
  }

  @Test
  void praatsMatrixHasAFrameInEachColumn() {
    assertThat(Run.fed(PRAAT, "convert", "-").clean().out())
        .isEqualTo(Run.fed("1,-0.9,0.4,0.1\n1,0.2,0.1,-0.2\n", "convert", "-").clean().out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filters.csv",
        "filters-fortran-order.npy",
        "filters-3d.npy",
        "filters-pandas-index.csv",
        "filters-r-row-names.txt",
        "first-filter-as-column.txt",
        "praat"
      })
  void mutatedBytesGiveRowsOrARefusal(String name) {
    byte[] original = name.equals("praat") ? PRAAT.getBytes(UTF_8) : table(name);
    byte[] telling = "0199-.,;\t \"'()[]eE\n\r#".getBytes(UTF_8);
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 80); trial++) {
      byte[] bytes =
          Arrays.copyOf(
              original,
              random.nextInt(4) == 0 ? 1 + random.nextInt(original.length) : original.length);
      for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
        bytes[random.nextInt(Math.min(bytes.length, 200))] =
            random.nextInt(4) == 0
                ? (byte) random.nextInt()
                : telling[random.nextInt(telling.length)];
      }
      Run run = Run.fed(bytes, "convert", "-");
      assertThat(run.code()).as("trial %d: %s", trial, run.err()).isBetween(0, 1);
      assertThat(run.err()).doesNotContain("heap");
      assertThat(run.code() == 0 ? run.out() : run.err())
          .startsWith(run.code() == 0 ? "frame," : "lsf: standard input: ");
    }
  }
}
