package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.TestData;

/** The packaged command among redirections, pipes, links and signals. */
@EnabledOnOs(OS.LINUX)
@Tag("long")
class ShellIT {
  @TempDir Path folder;

  @BeforeEach
  void copyARecording() throws IOException {
    TestData.copy("user-files/clean.wav", folder);
  }

  private Process start(String script) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder(
            "/bin/sh",
            "-c",
            "lsf() { \"$JAVA\" -XX:TieredStopAtLevel=1 -Xmx64m -jar \"$JAR\" \"$@\"; }\n" + script);
    shell.environment().keySet().removeAll(Jvm.ANNOUNCED);
    shell.environment().put("JAVA", Jvm.JAVA.toString());
    shell.environment().put("JAR", Jvm.JAR.toString());
    return shell.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  private String sh(String script) throws IOException {
    return new String(start(script).getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void standardOutputByNameIsAddedTo() throws IOException {
    assertThat(sh("echo old > log; lsf analyze clean.wav -o /dev/stdout >> log; cat log"))
        .startsWith("old\ntime,")
        .hasLineCount(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lsf analyze - -o clean.wav < clean.wav",
        "ln clean.wav hard; lsf analyze clean.wav -o hard",
        "ln -s clean.wav soft; lsf encode clean.wav soft",
        "lsf evaluate . --json clean.wav",
        "lsf analyze clean.wav >> clean.wav",
        "lsf evaluate clean.wav --json a --report ./a"
      })
  void anOutputThatWouldDestroySomethingIsABadCall(String script) throws IOException {
    assertThat(sh(script + "; echo $?")).startsWith("lsf: ").endsWith("\n2\n");
    assertThat(folder.resolve("clean.wav"))
        .hasBinaryContent(TestData.bytes("user-files/clean.wav"));
  }

  @Test
  void aSignalKeepsTheRowsOfALiveInput() throws Exception {
    Files.writeString(folder.resolve("rows.csv"), "old");
    Process process = start("exec \"$JAVA\" -jar \"$JAR\" analyze - --raw-rate 8000 -o rows.csv");
    process.getOutputStream().write(TestData.bytes("user-files/whole/offset-8000-s16le.raw"));
    process.getOutputStream().flush();
    while (process.isAlive() && !sh("cat .lsf-*.tmp | wc -l").endsWith("299\n")) {
      Thread.sleep(50);
    }
    process.toHandle().destroy();
    process.waitFor();
    assertThat(folder.resolve("rows.csv")).hasContent("old");
    assertThat(Files.readAllLines(folder.resolve("rows.csv.partial"))).hasSize(299);
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void aPlotOutlivesTheReaderAndAFullDeviceIsNamed() throws IOException {
    assertThat(sh("lsf analyze clean.wav --order 40 --plot a.png | head -n 1"))
        .startsWith("time,")
        .hasLineCount(1);
    assertThat(folder.resolve("a.png")).isNotEmptyFile();
    assertThat(sh("lsf analyze clean.wav --plot /dev/full > /dev/null"))
        .startsWith("lsf: /dev/full: ")
        .hasLineCount(1);
  }

  @Test
  void anArrayGoesThroughANamedPipeAndADanglingLink() throws IOException {
    assertThat(
            sh(
                "mkfifo p.npy; cat p.npy > piped & lsf analyze clean.wav -o p.npy; wait;"
                    + " ln -s target link.npy; lsf analyze clean.wav -o link.npy"))
        .isEmpty();
    assertThat(folder.resolve("piped"))
        .isNotEmptyFile()
        .hasSameBinaryContentAs(folder.resolve("target"));
  }

  @Test
  void aNameThatTheLocaleCannotSpellIsRead() throws IOException {
    assertThat(
            sh(
                "cp clean.wav \"$(printf 'a\\303\\251.wav')\"; export LC_ALL=C; lsf evaluate . --json -"))
        .containsPattern("\"frames\" ?: ?596");
  }

  @Test
  void withoutFfmpegTheFormatAndTheCureAreNamed() throws IOException {
    TestData.copy("user-files/formats/aac.m4a", folder);
    assertThat(sh("PATH=/none; lsf analyze aac.m4a --raw-rate 8000"))
        .contains("aac.m4a", "M4A", "ffmpeg")
        .hasLineCount(1);
  }

  @Tag("long")
  @Test
  void largeJobsFitASmallHeap() throws IOException {
    Files.writeString(folder.resolve("big.csv"), "1,-0.9,0.4\n".repeat(300_000));
    assertThat(sh("lsf convert big.csv | wc -l").strip()).isEqualTo("300001");
    assertThat(
            sh(
                "lsf evaluate clean.wav --alpha $(LC_ALL=C seq -s, 0.05 0.05 1) --iterations $(seq -s, 10) > /dev/null; echo $?"))
        .isEqualTo("0\n");
  }

  @Test
  void aKilledRunResumesWhateverItWasDoing() throws IOException {
    String analyze = " analyze in --to cepstrum --format npy --resume --output-dir ";
    assertThat(
            sh(
                "mkdir in; for i in $(seq 400); do ln clean.wav in/$i.wav; done; lsf"
                    + analyze
                    + "whole"))
        .isEmpty();
    for (int done : new int[] {1, 60, 120, 180, 240}) {
      sh(
          "\"$JAVA\" -jar \"$JAR\""
              + analyze
              + "killed & while kill -0 $! && [ $(ls killed | wc -l) -lt "
              + done
              + " ]; do :; done; kill -9 $!; wait");
    }
    assertThat(sh("lsf" + analyze + "killed; diff -r whole killed"))
        .matches("lsf: note: \\d+ of 400 recordings were done already\n");
  }

  @Test
  void jobsThatShareAFolderAreAllOnRecord() throws IOException {
    String jobs =
        "for job in 1 2 3; do lsf analyze --list $job.scp --format npy --output-dir out --resume & done; wait";
    assertThat(
            sh(
                "for job in 1 2 3; do seq 40 | sed \"s/.*/$job-& clean.wav/\" > $job.scp; done; "
                    + jobs))
        .isEmpty();
    assertThat(sh(jobs + "; ls -A out | wc -l"))
        .isEqualTo("lsf: note: 40 of 40 recordings were done already\n".repeat(3) + "121\n");
  }

  @Test
  void aNameThatTheLocaleCannotSpellGivesNoWrongKey() throws IOException {
    assertThat(
            sh(
                "mkdir in; cp clean.wav in; cp clean.wav \"in/$(printf 'a\\303\\251.wav')\"; export LC_ALL=C; lsf analyze in -o a.ark; echo $?; cut -d ' ' -f 1 a.scp"))
        .contains("locale")
        .endsWith("\n1\nclean\n");
  }

  @Test
  void theLauncherTakesNoLockWhenNothingIsToBeBuilt() throws IOException {
    String launcher = "'" + Jvm.TOP.resolve("lsf") + "' --version";
    assertThat(
            sh(
                "mkdir bin; printf '#!/bin/sh\\necho locked\\nexit 1\\n' > bin/flock; chmod +x bin/flock; "
                    + launcher
                    + " >/dev/null 2>&1; PATH=$PWD/bin:$PATH "
                    + launcher))
        .matches("lsf \\d.*\n");
  }
}
