package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class CodecCommandsTest {
  private static final String CLIP = "audio-forms/clean.wav";

  @TempDir Path folder;

  private static byte[] stream() {
    return Run.fed(TestData.bytes(CLIP), "encode", "-", "-").clean().bytes();
  }

  @Test
  void otherRatesAreResampledAndJavaSoundReadsTheResult() throws Exception {
    Path stream = folder.resolve("a.lsfv");
    Path wav = folder.resolve("a.wav");
    Run.of("encode", TestData.copy("audio-forms/lossy/44100.wav", folder), stream).clean();
    Run.of("decode", stream, wav).clean();
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav.toFile())) {
      assertThat(audio.getFormat().getSampleRate()).isEqualTo(8000);
      assertThat(audio.getFrameLength()).isEqualTo(8000);
    }
  }

  @Test
  void aCutStreamWarnsAndReplacesNothing() throws IOException {
    Path wav = Files.writeString(folder.resolve("a.wav"), "earlier");
    Run run = Run.fed(Arrays.copyOf(stream(), 133), "decode", "-", wav);
    assertThat(run.code()).as("the name asked for holds an earlier result").isOne();
    assertThat(run.err()).contains("warning", "cut short", "20 frames");
    assertThat(wav).hasContent("earlier");
    assertThat(folder.resolve("a.wav.partial")).hasSize(44 + 2 * (20 * 160 - 200));
  }

  @Test
  void aForeignFileIsRefused() throws IOException {
    Run run = Run.of("decode", TestData.copy(CLIP, folder), folder.resolve("out.wav"));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("clean.wav: not an lsf4j stream").hasLineCount(1);
    assertThat(folder.resolve("out.wav")).doesNotExist();
  }

  @Tag("long")
  @Test
  void trainingIsRepeatableAndItsCodebookServesEveryCommand() throws IOException {
    Path speech = TestData.copy(Recording.ITALIAN.file(), folder.resolve("corpus"));
    Path first = folder.resolve("1.lsfc");
    Path second = folder.resolve("2.lsfc");
    assertThat(Run.of("train", speech, "-o", first).code()).isZero();
    assertThat(Run.of("train", speech.getParent(), "-o", second).code()).isZero();
    assertThat(first).hasSameBinaryContentAs(second);

    Run wrong = Run.fed(stream(), "decode", "-", "-", "--codebook", first);
    assertThat(wrong.code()).isOne();
    assertThat(wrong.err()).contains("made with codebook");
    byte[] own = Run.of("encode", speech, "-", "--codebook", first).clean().bytes();
    assertThat(Run.fed(own, "decode", "-", "-", "--codebook", first).clean().bytes())
        .hasSize((int) Files.size(speech));
    assertThat(Run.of("evaluate", speech, "--codebook", first, "--method", "qd").clean().out())
        .containsPattern("1.lsfc, 26 bits, balanced +\\d+ +0\\.[3-9]")
        .contains("steps=4 + " + first);
  }

  @Test
  void tooLittleSpeechIsNoCodebook() throws IOException {
    Run run = Run.of("train", TestData.copy(CLIP, folder), "-o", folder.resolve("a.lsfc"));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("clean.wav", "20 s of speech");
    assertThat(folder.resolve("a.lsfc")).doesNotExist();
  }
}
