package org.lsf4j.cli.option;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import picocli.CommandLine.Option;

/** The kind of table that {@code analyze} or {@code convert} writes. */
public final class KindFlags {
  public static final String UNITS =
      "rad (default), hz, cycles (to 0.5), nyquist (to 1), q15, cos or cos-q15.";

  private static final int MOST_CEPSTRA = 256;
  private static final int MOST_FORMANTS = 64;
  private static final int USUAL_FORMANTS = 4;

  @Option(
      names = "--to",
      paramLabel = "KIND",
      description =
          "The columns: lsf (lsf1..), isf (isf1.., as in AMR-WB), lpc (a0..), reflection (k1.., where kp = ap), cepstrum (c0..) or formants (f1,b1,.. in Hz). Default: lsf, or lpc from LSFs and ISFs.")
  public @Nullable Kind kind;

  @Option(
      names = "--cepstra",
      paramLabel = "N",
      description = "Write c0 to cN, for N from 0 to 256. Default: the order.")
  private @Nullable Integer cepstra;

  @Option(
      names = "--formants",
      paramLabel = "N",
      description = "Write the lowest N formants, 1 to 64. Default: 4.")
  private @Nullable Integer formants;

  public void check() {
    requireCount("--cepstra", cepstra, Kind.CEPSTRUM, 0, MOST_CEPSTRA);
    requireCount("--formants", formants, Kind.FORMANTS, 1, MOST_FORMANTS);
  }

  private void requireCount(
      String flag, @Nullable Integer count, Kind needed, int least, int most) {
    if (count != null && kind != needed) {
      throw new IllegalArgumentException(flag + " needs --to " + needed);
    } else if (count != null && (count < least || count > most)) {
      throw new IllegalArgumentException(
          flag + " must be " + least + " to " + most + ", not " + count);
    }
  }

  /** Returns the size that {@link Kind#columns} takes. */
  public int size(int order) {
    return kind == Kind.FORMANTS
        ? Objects.requireNonNullElse(formants, USUAL_FORMANTS)
        : Objects.requireNonNullElse(cepstra, order);
  }

  /** Returns the format that an output's name asks for. */
  public static TableFormat formatOf(@Nullable Path output) {
    String name = String.valueOf(output).toLowerCase(Locale.ROOT);
    return name.endsWith(".npy")
        ? TableFormat.NPY
        : name.endsWith(".ark") ? TableFormat.KALDI : TableFormat.CSV;
  }
}
