package org.lsf4j.quantizer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.TestData;

/** The stored codes, losses and frames, which pin each shipped codebook's decoding bit for bit. */
class DecoderVectorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "narrowband",
        "wideband",
        "narrowband-robust",
        "wideband-robust",
        "telephone",
        "vocoder"
      })
  void theLibraryAndADecoderWrittenFromThePageGiveTheStoredFrames(String name) throws IOException {
    byte[] file =
        Files.readAllBytes(
            Path.of(
                name.equals("vocoder")
                    ? "../codec-demo/src/main/resources/org/lsf4j/codec/speech.lsfc"
                    : "src/main/resources/org/lsf4j/codebooks/" + name + ".lsfc"));
    LsfCodebook codebook = LsfCodebook.read(new ByteArrayInputStream(file));
    VectorDecoder library = new VectorDecoder(codebook);
    PageDecoder port = new PageDecoder(file);
    List<String> rows =
        new String(TestData.bytes("decoding/" + name + ".csv"), UTF_8).lines().skip(1).toList();
    assertThat(rows).hasSizeGreaterThan(100).anyMatch(row -> row.startsWith(","));
    double[] lsf = new double[codebook.order()];
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      double[] expected = Stream.of(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
      if (cells[0].isEmpty()) {
        library.conceal(lsf);
        assertThat(port.conceal()).isEqualTo(expected);
      } else {
        library.decode(Long.parseLong(cells[0]), lsf);
        assertThat(port.decode(Long.parseLong(cells[0]))).isEqualTo(expected);
      }
      assertThat(lsf).isEqualTo(expected);
    }
  }
}
