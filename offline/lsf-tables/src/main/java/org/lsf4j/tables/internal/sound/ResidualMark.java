package org.lsf4j.tables.internal.sound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lsf4j.core.Warp;

/**
 * How a residual was made, which its WAV file says in a comment. A file with none is filtered as
 * {@link #UNMARKED}, which is how earlier releases made theirs.
 *
 * @param shift the samples from a row's time to where its filter starts to glide in
 * @param preEmphasis the coefficient that synthesis must undo
 * @param warp of the filter
 */
public record ResidualMark(int shift, double preEmphasis, Warp warp) {
  public static final ResidualMark UNMARKED = new ResidualMark(0, 0, Warp.NONE);

  /** The comment lies within this many bytes of the file's start. */
  public static final int HEADER_BYTES = 512;

  private static final int VERSION = 2;

  /** It adds the warp, and only a warped residual has it. */
  private static final int WARPED_VERSION = 3;

  private static final Pattern COMMENT =
      Pattern.compile(
          "lsf4j residual (\\d{1,9})(?:: shift (-?\\d{1,8}), pre-emphasis ([01]\\.\\d{1,400})(?:, warp (-?(?:0\\.\\d+|\\d\\.\\d+E-\\d+)), gamma -1/([1-8]))?)?");

  /**
   * Has each filter reached at the centre of its frame. The last of a glide's steps has it, so the
   * glide ends half a step after that centre.
   *
   * @param timesAreCentres false if a row's time is its frame's first sample
   */
  public static ResidualMark centred(
      int frameLength, int hop, boolean timesAreCentres, double preEmphasis) {
    return new ResidualMark(
        (timesAreCentres ? 0 : frameLength / 2) - hop + hop / (2 * FilterTrack.SUBFRAMES),
        preEmphasis,
        Warp.NONE);
  }

  public ResidualMark with(Warp other) {
    return new ResidualMark(shift, preEmphasis, other);
  }

  String comment() {
    String coefficient =
        new BigDecimal(preEmphasis).round(new MathContext(17)).stripTrailingZeros().toPlainString();
    boolean isPlain = warp.equals(Warp.NONE);
    return "lsf4j residual "
        + (isPlain ? VERSION : WARPED_VERSION)
        + ": shift "
        + shift
        + ", pre-emphasis "
        + coefficient
        + (coefficient.contains(".") ? "" : ".0")
        + (isPlain ? "" : ", warp " + warp.alpha() + ", gamma -1/" + warp.power());
  }

  /** Takes the first bytes of a file. */
  public static Optional<ResidualMark> find(byte[] start) throws IOException {
    Matcher comment = COMMENT.matcher(new String(start, ISO_8859_1));
    if (!comment.find()) {
      return Optional.empty();
    }
    boolean isPlain = comment.group(4) == null;
    if (Integer.parseInt(comment.group(1)) != (isPlain ? VERSION : WARPED_VERSION)
        || comment.group(2) == null) {
      throw new IOException(
          "it is a residual of version "
              + comment.group(1)
              + ", or its comment is damaged; this release reads up to version "
              + WARPED_VERSION);
    }
    try {
      return Optional.of(
          new ResidualMark(
              Integer.parseInt(comment.group(2)),
              Double.parseDouble(comment.group(3)),
              isPlain
                  ? Warp.NONE
                  : Warp.NONE
                      .withAlpha(Double.parseDouble(comment.group(4)))
                      .withGamma(-1.0 / Integer.parseInt(comment.group(5)))));
    } catch (IllegalArgumentException e) {
      throw new IOException("its comment is damaged: " + e.getMessage(), e);
    }
  }
}
