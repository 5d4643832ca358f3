package org.lsf4j.testvectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files under {@code testvectors/data}. A missing file is an error, never a skipped test. */
public final class TestData {
  private TestData() {}

  /** Returns the content of a file, such as {@code speech/italian-8k.wav}. */
  public static byte[] bytes(String name) {
    try (InputStream in = TestData.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalArgumentException("no test data named " + name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies a file into a folder, under its own file name, and returns the copy. */
  public static Path copy(String name, Path folder) throws IOException {
    Files.createDirectories(folder);
    return Files.write(folder.resolve(name.substring(name.lastIndexOf('/') + 1)), bytes(name));
  }

  /** Returns the papers' examples, keyed by paper. */
  public static Json paperExamples() {
    return Json.parse(new String(bytes("vectors/paper-examples.json"), UTF_8));
  }

  /** Returns the reference filters, one JSON object each: kind, a, status, lsf and tolerance. */
  public static List<Json> referenceFilters() {
    return jsonLines("vectors/lsf-reference.jsonl");
  }

  /**
   * Returns polynomials that are hard to solve: id, poly, and zeros as real part, imaginary part
   * and multiplicity.
   */
  public static List<Json> hardPolynomials() {
    return jsonLines("vectors/hard-polynomials.jsonl");
  }

  private static List<Json> jsonLines(String name) {
    return new String(bytes(name), UTF_8).lines().map(Json::parse).toList();
  }
}
