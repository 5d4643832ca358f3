package org.lsf4j.frontend.audio.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/** Lines that two of ffmpeg's threads wrote into each other. */
class FfmpegLogTest {
  private static final String SOURCE = "[Parsed_ashowinfo_0 @ 0x1] [info] ";
  private static final String END = "plane_checksums: [ 0A1B2C3D ]\n";

  private final Losses losses = new Losses(name -> name);

  private static String frame(int n) {
    return "n:" + n + " pts:" + 800 * n + " fmt:fltp rate:8000 nb_samples:800 checksum:0A1B2C3D ";
  }

  private Timeline read(String frames) throws IOException {
    FfmpegLog log = new FfmpegLog(losses, Demuxer.streaming("WebM", "matroska"), "pipe:0");
    String start =
        """
        [info]   Duration: 00:00:03.00, start: 0.000000
        [info]   Stream #0:0: Audio: opus
        [info]   Stream #0:0 -> #0:0 (opus (native) -> pcm_f32le (native))
        """;
    log.readAll(new ByteArrayInputStream((start + frames).getBytes(UTF_8)));
    log.conclude(0);
    return log.timeline;
  }

  @Test
  void anErrorInsideAFramesLineStillRevealsACut() throws IOException {
    read(SOURCE + frame(0) + END + SOURCE + frame(1) + "File ended prematurely\n[info] " + END);
    assertThat(losses.warning().orElseThrow()).contains("cut short");
  }

  @Test
  void aFrameInsideAnotherLineIsNoLoss() throws IOException {
    Timeline timeline =
        read(
            SOURCE
                + frame(0)
                + END
                + "[info]   Stream #0:0"
                + frame(1)
                + END
                + SOURCE
                + frame(2)
                + END);
    assertThat(timeline.nextGap()).isNull();
    assertThat(timeline.seconds()).isCloseTo(0.3, within(1e-9));
    assertThat(losses.warning()).isEmpty();
  }
}
