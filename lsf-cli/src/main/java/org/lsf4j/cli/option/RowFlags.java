package org.lsf4j.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.Description;
import org.lsf4j.cli.table.NpyWriter;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.cli.table.SptkWriter;
import org.lsf4j.cli.table.Unit;
import picocli.CommandLine.Option;

/** What the rows of {@code analyze} hold, and how they are written. */
public final class RowFlags {
  private static final int MOST_CEPSTRA = 256;
  private static final int MOST_FORMANTS = 64;
  private static final int USUAL_FORMANTS = 4;

  /** What is written of a filter. */
  public enum Target {
    LSF,
    LPC,
    REFLECTION,
    CEPSTRUM,
    FORMANTS
  }

  /** What stands in a failed frame's row. */
  public enum Fill {
    NONE,
    LAST,
    FLAT
  }

  enum Format {
    CSV,
    NPY,
    SPTK3,
    SPTK4,
    KALDI
  }

  @Option(
      names = "--to",
      paramLabel = "KIND",
      description =
          "The columns: lsf (lsf1.., the default), lpc (a0..), reflection (k1.., where kp = ap), cepstrum (c0..) or formants (f1,b1,.. in Hz).")
  public Target target = Target.LSF;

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

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "Of LSFs: rad (default), hz, cycles or cos.")
  public Unit unit = Unit.RAD;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "csv (default), or npy: a NumPy array of float64.",
        "sptk3, sptk4: little-endian float32 or float64, gain first.",
        "kaldi: one binary archive for all recordings, with its .scp."
      })
  private @Nullable Format format;

  @Option(
      names = "--gain-first",
      description = "Put the gain in the first column of a NumPy array or a Kaldi matrix.")
  public boolean gainFirst;

  @Option(
      names = "--fill",
      paramLabel = "last|flat",
      description =
          "Give a failed frame the last good values or the flat filter's, in place of NaN. Its status and the exit code still tell.")
  public Fill fill = Fill.NONE;

  /** Takes the format from the output's name unless one was given, and checks the flags. */
  public void settle(@Nullable Path output) {
    if (format == null) {
      String name = String.valueOf(output).toLowerCase(Locale.ROOT);
      format =
          name.endsWith(".npy") ? Format.NPY : name.endsWith(".ark") ? Format.KALDI : Format.CSV;
    }
    requireCount("--cepstra", cepstra, Target.CEPSTRUM, 0, MOST_CEPSTRA);
    requireCount("--formants", formants, Target.FORMANTS, 1, MOST_FORMANTS);
    if (target == Target.FORMANTS && isSptk()) {
      throw new IllegalArgumentException("SPTK has no stream of formants; take csv, npy or kaldi");
    }
    if (unit != Unit.RAD && target != Target.LSF) {
      throw new IllegalArgumentException("--unit is for LSFs, and needs --to lsf");
    }
    if (gainFirst && format == Format.CSV) {
      throw new IllegalArgumentException(
          "--gain-first is for --format npy; CSV always has the gain");
    }
  }

  private void requireCount(
      String flag, @Nullable Integer count, Target kind, int least, int most) {
    if (count != null && target != kind) {
      throw new IllegalArgumentException(
          flag + " needs --to " + kind.name().toLowerCase(Locale.ROOT));
    } else if (count != null && (count < least || count > most)) {
      throw new IllegalArgumentException(
          flag + " must be " + least + " to " + most + ", not " + count);
    }
  }

  public boolean isArchive() {
    return format == Format.KALDI;
  }

  private boolean isSptk() {
    return format == Format.SPTK3 || format == Format.SPTK4;
  }

  private boolean hasGainColumn() {
    return isSptk() ? target != Target.CEPSTRUM : format == Format.CSV || gainFirst;
  }

  public Description describe(int order) {
    Description description =
        Description.of(
                target.name().toLowerCase(Locale.ROOT),
                extension().substring(1),
                order,
                hasGainColumn())
            .with("values", names(order).size())
            .with("fill", fill);
    return target == Target.LSF ? description.with("unit", unit) : description;
  }

  public String extension() {
    return "." + Objects.requireNonNull(format).name().toLowerCase(Locale.ROOT);
  }

  public List<String> names(int order) {
    return switch (target) {
      case LSF -> Unit.names("lsf", 1, order);
      case LPC -> Unit.names("a", 0, order);
      case REFLECTION -> Unit.names("k", 1, order);
      case CEPSTRUM -> Unit.names("c", 0, Objects.requireNonNullElse(cepstra, order));
      case FORMANTS ->
          IntStream.rangeClosed(1, Objects.requireNonNullElse(formants, USUAL_FORMANTS))
              .boxed()
              .flatMap(i -> Stream.of("f" + i, "b" + i))
              .toList();
    };
  }

  public RowWriter writer(Output out, int order) {
    return switch (Objects.requireNonNull(format)) {
      case CSV -> new CsvWriter(out.stream(), true, names(order));
      case NPY -> new NpyWriter(out, names(order).size(), gainFirst);
      case SPTK3, SPTK4 ->
          new SptkWriter(
              out.stream(),
              hasGainColumn() ? order : names(order).size(),
              format == Format.SPTK3 ? Float.BYTES : Double.BYTES,
              hasGainColumn());
      case KALDI -> throw new IllegalStateException("an archive makes its own writers");
    };
  }
}
