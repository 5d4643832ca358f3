package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;

class ConvertCommandTest {
  private static final String CLEAN = "1,-0.5,0.25\n1,0.125,0.5\n";

  @TempDir Path folder;

  private static String expected() {
    return Run.fed(CLEAN, "convert", "-").clean().out();
  }

  @Test
  void orderTwoHasAClosedForm() {
    Run run = Run.fed(CLEAN, "convert", "-").clean();
    assertThat(run.out()).startsWith("frame,status,lsf1,lsf2\n0,OK,");
    double[] cosines = {0.625, -0.125, 0.1875, -0.3125};
    assertThat(run.numbers(2))
        .containsExactly(Arrays.stream(cosines).map(Math::acos).toArray(), within(1e-14));
  }

  static List<String> layouts() {
    return List.of(
        "1\t-0,5\t0,25\r\n1\t0,125\t0,5",
        "\ufeffsep=;\rFilters of 2026\r\ra0;a1;a2\r1;-0,5;0,25;\r;;\r1;0,125;0,5;",
        "   1.0000000e+00  -5.0000000e-01   2.5000000e-01\n   1.0D0   1.25e-01   .5\n",
        "1,0 \u22120,5 0,25\n1,0 0,125 0,5\n",
        "# a0 is 1 throughout\n% more\n1, -0.5, 0.25 # first\n\n1, 0.125, 0.5\n",
        "\"1\",\"-0,5\",\"0,25\"\n\"1\",\"0,125\",\"0,5\"\n",
        "[[ 1.    -0.5\n   0.25 ]\n [ 1.     0.125  0.5  ]]\n",
        "[ 1.    -0.5\n  0.25 ]\n[1.    0.125 0.5  ]\n",
        "array([[ 1.   , -0.5  ,  0.25 ],\n       [ 1.   ,  0.125,  0.5  ]], dtype=float32)\n",
        "[\n [\n  1,\n  -0.5,\n  0.25\n ],\n [1, 0.125, 0.5]\n]\n",
        "a = [1 -0.5 0.25; 1 0.125 0.5];\n",
        "[1 -0.5 0.25\n 1 0.125 0.5]\n",
        "a =\n\n    1.0000   -0.5000    0.2500\n    1.0000    0.1250    0.5000\n",
        ",0,1,2\n0,1,-0.5,0.25\n1,1,0.125,0.5\n",
        "0,1,2\n1,-0.5,0.25\n1,0.125,0.5\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,-0.5,0.25\n\"2\",1,0.125,0.5\n",
        "a1,a2,a3\n1,-0.5,0.25\na1,a2,a3\n1,0.125,0.5\n",
        "note,a2,a1\n\"x; y, z\",0.25,-0.5\n,0.5,0.125\n",
        "```\nnote,a0,a1,a2\nx;y\tz,1,-0.5,0.25\nok,1,0.125,0.5\n```\n",
        "# time a0 a1 a2\n0.0 1 -0.5 0.25\n0.1 1 0.125 0.5\n",
        ",1,-0.5,0.25\n,1,0.125,0.5\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheCleanResult(String text) {
    assertThat(Run.fed(text, "convert", "-").clean().out()).isEqualTo(expected());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
  void everyEncodingGivesTheCleanResult(String charset) {
    assertThat(Run.fed(CLEAN.getBytes(Charset.forName(charset)), "convert", "-").clean().out())
        .isEqualTo(expected());
  }

  @ParameterizedTest
  @CsvSource({
    "-0.5 0.25/0.125 0.5, --no-leading-one",
    "7 -0.5 0.25/8 0.125 0.5, --gain-first",
    "7 1 -0.5 0.25/8 1 0.125 0.5, --gain-first",
    "1 0.5 -0.25/1 -0.125 -0.5, --negate"
  })
  void conventionsHaveFlags(String rows, String flag) {
    assertThat(Run.fed(rows.replace('/', '\n'), "convert", "-", flag).clean().out())
        .isEqualTo(expected());
  }

  @Test
  void aLikelyWrongConventionIsPointedOut() {
    assertThat(Run.fed("1 1.2 -0.5\n", "convert", "-").err()).contains("--negate");
    assertThat(Run.fed("-1.2 0.5\n", "convert", "-").err()).contains("--no-leading-one");
    assertThat(Run.fed("0.1 0.2 0.4\n", "convert", "-", "--to", "lpc").err()).contains("--unit");
  }

  @Test
  void badRowsAreReportedAndTheOthersConvert() {
    Run run =
        Run.fed("1,0.5\n1,-0.5,0.25\n1,o.1,0.5\n1,0,4\n1,nan,0\n1,0.125,0.5\n", "convert", "-");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.numbers(2)).isEqualTo(Run.fed(CLEAN, "convert", "-").numbers(2));
    assertThat(run.out()).contains("0,BAD_ROW,,\n", "3,UNSTABLE,,\n", "4,NOT_FINITE,,\n");
    assertThat(run.err())
        .contains("line 1, column 3", "line 3, column 2: 'o.1' is not a number", "4 of 6");
    assertThat(Run.fed(run.bytes(), "convert", "-").out()).contains("3,UNSTABLE,,,\n", "5,OK,1.0,");
  }

  @Test
  void badLsfRowsGetAStatusAndNoFilter() {
    Run run = Run.fed("0 0\n2 1\n1 4\n", "convert", "-", "--to", "lpc");
    assertThat(run.out().lines().skip(1))
        .hasSize(3)
        .allMatch(line -> line.endsWith(",UNSTABLE,,,"));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("", "no row of numbers"),
        Arguments.of("1\n-0.5\n1\n0.25\n", "transpose"),
        Arguments.of("  Columns 1 through 7\n\n 1 0.5\n", "writematrix"),
        Arguments.of("1" + ",0".repeat(129), "order 129"),
        Arguments.of("1".repeat(1 << 21), "limit"),
        Arguments.of("a0,a1,a3\n1,0,0\n", "incomplete"),
        Arguments.of("1,0\0\0", "--format"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void whatCannotBeReadIsNamed(String text, String cause) {
    Run run = Run.fed(text, "convert", "-");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  private static byte[] sptk4(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  @Test
  void sptkStreamsKeepTheGainAndRoundTrip() {
    ByteBuffer lpc =
        ByteBuffer.allocate(12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putFloat(7)
            .putFloat(-0.5f)
            .putFloat(0.25f);
    Run lsf = Run.fed(lpc.array(), "convert", "-", "--format", "sptk3", "--order", 2).clean();
    Run back =
        Run.fed(lsf.bytes(), "convert", "-", "--format", "sptk3", "--order", 2, "--to", "lpc");
    float[] values = new float[6];
    ByteBuffer.allocate(24)
        .put(lsf.bytes())
        .put(back.bytes())
        .flip()
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .get(values);
    assertThat(Filters.widen(values))
        .containsExactly(
            new double[] {7, Math.acos(0.625), Math.acos(-0.125), 7, -0.5, 0.25}, within(3e-7));
  }

  @Test
  void aPartialLastFrameIsAnErrorAfterTheWholeOnes() throws IOException {
    Path out = Files.writeString(folder.resolve("out.lsp"), "older");
    Run run =
        Run.fed(
            sptk4(7, -0.5, 0.25, 7), "convert", "-", "--format", "sptk4", "--order", 2, "-o", out);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("frame 1 is cut short", "out.lsp.partial");
    assertThat(out).hasContent("older");
    assertThat(folder.resolve("out.lsp.partial")).hasSize(24);
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aMutatedTableGivesRowsOrAClearError() throws IOException {
    Path npy = folder.resolve("a.npy");
    Run.fed(CLEAN, "convert", "-", "-o", npy).clean();
    List<byte[]> samples =
        new ArrayList<>(layouts().stream().map(text -> text.getBytes(UTF_8)).toList());
    samples.addAll(Collections.nCopies(3, Files.readAllBytes(npy)));
    Random random = new Random(4);
    byte[] marks = "[](),;\t\n\"#%|e-. 019".getBytes(UTF_8);
    for (int trial = 0; trial < 700; trial++) {
      byte[] bytes = samples.get(trial % samples.size()).clone();
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            trial % 4 == 0 ? (byte) random.nextInt() : marks[random.nextInt(marks.length)];
      }
      Run run = Run.fed(bytes, "convert", "-");
      assertThat(run.code()).as(new String(bytes, UTF_8)).isIn(0, 1);
      assertThat(run.code() == 0 ? run.out() : run.err())
          .containsAnyOf("frame,status", "standard input: ");
    }
  }
}
