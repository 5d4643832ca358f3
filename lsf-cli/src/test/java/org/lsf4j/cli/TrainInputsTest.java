package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

@Tag("long")
class TrainInputsTest {
  @TempDir Path folder;

  private Path train(String name, Object... input) {
    Path codebook = folder.resolve(name);
    Object[] call =
        Stream.concat(Stream.of("train", "--bits", 6, "-o", codebook), Stream.of(input)).toArray();
    assertThat(Run.of(call).code()).isZero();
    return codebook;
  }

  @Test
  void aListTrainsAsItsFilesDo() throws IOException {
    Path speech = TestData.copy(Recording.ITALIAN.file(), folder);
    Path list = Files.writeString(folder.resolve("wav.scp"), "voice " + speech + "\r\n");
    assertThat(train("list.lsfc", "--list", list, "--rate", 8000))
        .hasSameBinaryContentAs(train("file.lsfc", speech, "--rate", 8000));
  }

  @Test
  void aTableGivesItsOrderAndRateAndItsCodebookFitsIt() throws IOException {
    Path table = folder.resolve("lsf.csv");
    Run.of(
            "analyze",
            TestData.copy(Recording.ITALIAN.file(), folder),
            "--order",
            4,
            "--hop-ms",
            20,
            "--unit",
            "hz",
            "-o",
            table)
        .clean();
    Path codebook = train("table.lsfc", table);
    try (InputStream in = Files.newInputStream(codebook)) {
      assertThat(LsfCodebook.read(in))
          .extracting(LsfCodebook::order, LsfCodebook::sampleRate)
          .containsExactly(4, 8000);
    }
    Path coded = folder.resolve("coded.csv");
    Run.of("quantize", table, "--codebook", codebook, "-o", coded).clean();
    assertThat(Run.of("compare", table, coded, "--json", "-").out())
        .containsPattern("^\\{[^{]*\"meanDb\" : [0-2]\\.");
  }
}
