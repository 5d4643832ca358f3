package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

/** It judges no time but against limits that any machine passes or fails. */
public class LatencyCommandTest {
  @TempDir Path folder;

  public static class Allocates implements Consumer<short[]> {
    public byte[] kept;

    @Override
    public void accept(short[] pcm) {
      if (pcm.length != 40) {
        throw new IllegalArgumentException("not 5 ms");
      }
      kept = new byte[1000];
    }
  }

  public static class Shifted implements LsfSolver {
    private final LsfSolver exact = LsfSolver.exact(6);

    @Override
    public int order() {
      return 6;
    }

    @Override
    public LsfStatus solve(double[] a, double[] lsf) {
      LsfStatus status = exact.solve(a, lsf);
      lsf[0] *= 0.9;
      return status;
    }
  }

  public static class Throws implements Consumer<short[]> {
    @Override
    public void accept(short[] pcm) {
      throw new IllegalStateException("out of tune");
    }
  }

  public static class TakesText implements Consumer<String> {
    @Override
    public void accept(String text) {}
  }

  public static class Exits implements Consumer<short[]> {
    @Override
    public void accept(short[] pcm) {
      Runtime.getRuntime().halt(0);
    }
  }

  public static class Hangs implements Consumer<short[]> {
    @Override
    public void accept(short[] pcm) {
      while (pcm.length > 0) {
        LockSupport.park();
      }
    }
  }

  private Run latency(Object... flags) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "latency",
                    TestData.copy(Recording.ITALIAN.file(), folder),
                    "--seconds",
                    0.1,
                    "--frame-ms",
                    5),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void eachKindIsMeasuredThoughAnotherFails() throws IOException {
    Path log = folder.resolve("l.hlog");
    Run run =
        latency(
            "--class",
            Throws.class.getName(),
            "--class",
            Allocates.class.getName(),
            "--class",
            Shifted.class.getName(),
            "--stage",
            "encoder",
            "--streams",
            3,
            "--json",
            "-",
            "--log",
            log,
            "--plot",
            folder.resolve("l.svg"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("$Throws: it threw", "out of tune", "LatencyCommandTest.java");
    List<Json> rows = Json.parse(run.out()).get("contestants").elements();
    assertThat(rows)
        .extracting(row -> row.get("name").text())
        .containsExactly("encoder", Allocates.class.getName(), Shifted.class.getName(), "idle");
    assertThat(rows)
        .allMatch(
            row ->
                row.get("warm", "frames").number() == 60
                    && row.get("cold", "p99Us").text().equals("null"));
    assertThat(rows.get(0).get("warm", "bytesPerFrame").number()).isLessThan(20);
    assertThat(rows.get(1).get("warm", "bytesPerFrame").number()).isBetween(1000.0, 1100.0);
    assertThat(rows.get(2).get("meanDb").number()).isGreaterThan(0.3);
    try (HistogramLogReader reader = new HistogramLogReader(log.toFile())) {
      assertThat(
              Stream.generate(() -> (Histogram) reader.nextIntervalHistogram())
                  .takeWhile(Objects::nonNull)
                  .filter(interval -> "idle-warm".equals(interval.getTag()))
                  .mapToLong(Histogram::getTotalCount)
                  .sum())
          .isEqualTo(60);
    }
  }

  @Test
  void aClassThatCannotRunGetsOneMessage() throws IOException {
    Run run =
        latency(
            "--class",
            "com.example.Missing,java.lang.String,"
                + TakesText.class.getName()
                + ","
                + Exits.class.getName(),
            "--class-path",
            "absent.jar");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err().lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains("com.example.Missing: no such class", "absent.jar does not exist"),
            line -> assertThat(line).contains("String: it is neither"),
            line -> assertThat(line).contains("TakesText: it is neither"),
            line -> assertThat(line).contains("Exits: its JVM exited with code 0"));
    assertThat(latency("--jvm-option", "-XX:+NoSuchFlag").err()).contains("NoSuchFlag");
    assertThat(latency("--stage", "MySolver").code()).isEqualTo(2);
  }

  @Tag("long")
  @Test
  void oneThatHangsIsStoppedAndALimitFailsTheRun() throws IOException {
    assertThat(latency("--class", Hangs.class.getName(), "--timeout", 3).err())
        .contains("did not return within 3 s");
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    latency("--stage", "analyzer", "--max-p99-us", 1e9, "--max-missed", 20).clean();
    Run late =
        latency("--stage", "exact", "--streams", 100_000, "--max-p99-us", 1, "--max-missed", 0);
    assertThat(late.code()).isEqualTo(1);
    assertThat(late.err()).contains("exact: its p99", "exact: it missed").doesNotContain("idle");
  }
}
