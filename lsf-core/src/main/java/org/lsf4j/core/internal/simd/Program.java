package org.lsf4j.core.internal.simd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The stages of one order, as lists of which loop to run on which arrays. It is read from the
 * generator's listings, and after that it is immutable and shared. A line of a listing is one of:
 *
 * <pre>
 * stage sweep                    the start of a stage
 * 7 #2d $margin roots[0] t[1]    loop 7, and its arguments
 * swap roots[0] t[1]             two arrays trade names
 * </pre>
 *
 * An argument is a number after {@code #}, a setting or an element of a table after {@code $}, and
 * otherwise an array. The arrays {@code t} are spare ones, which all stages share.
 */
public final class Program {
  /** In place of a loop's number. */
  static final int SWAP = -1;

  /** The path is absolute, and no package's, so that renaming the classes does not move it. */
  private static final String LISTINGS = "/org/lsf4j/listings/";

  final int order;

  /**
   * The steps of each stage, back to back: the loop, the number of its arguments, and their
   * indices.
   */
  final Map<String, int[]> stages = new HashMap<>();

  /** The index of each array: first the p + 1 coefficients, the p results and the violation. */
  final Map<String, Integer> arrays = new HashMap<>();

  /** The index of each setting, element of a table and number. */
  final Map<String, Integer> constants = new HashMap<>();

  Program(int order) {
    this.order = order;
    for (int k = 0; k <= order; k++) {
      index(arrays, "a[" + k + "]");
    }
    for (int k = 0; k < order; k++) {
      index(arrays, "out[" + k + "]");
    }
    index(arrays, "violation[0]");
  }

  /** Adds the stages of a listing. The names in it are those of {@code owner}, such as "sum.". */
  void read(String listing, String owner) {
    String path = LISTINGS + listing + ".txt";
    InputStream in = Program.class.getResourceAsStream(path);
    if (in == null) {
      throw new IllegalStateException("lsf-core's resource " + path + " is not on the class path");
    }
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      Map<String, IntStream.Builder> read = new HashMap<>();
      IntStream.Builder steps = IntStream.builder();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] words = line.split(" ", -1);
        if (words[0].equals("stage")) {
          steps = IntStream.builder();
          read.put(owner + words[1], steps);
        } else {
          steps
              .add(words[0].equals("swap") ? SWAP : Integer.parseInt(words[0]))
              .add(words.length - 1);
          for (int i = 1; i < words.length; i++) {
            steps.add(argument(words[i], owner));
          }
        }
      }
      read.forEach((name, built) -> stages.put(name, built.build().toArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int argument(String word, String owner) {
    if (word.startsWith("#")) {
      return index(constants, word);
    } else if (word.startsWith("$")) {
      return index(constants, (word.endsWith("]") ? owner : "") + word.substring(1));
    }
    return index(arrays, word.startsWith("t[") ? word : owner + word);
  }

  private static int index(Map<String, Integer> indices, String name) {
    indices.putIfAbsent(name, indices.size());
    return Objects.requireNonNull(indices.get(name));
  }
}
