package org.lsf4j.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.codec.Codebook;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.tables.internal.files.Failure;

/** A quantiser's codebook, and what messages call it. */
public record NamedCodebook(String name, LsfCodebook codebook) {
  /** For the help of every flag that takes a codebook. */
  public static final String CHOICES =
      "narrowband (order 10, 8 kHz) or wideband (order 16, 16 kHz); for a lossy line telephone, narrowband-robust or wideband-robust; or one that train made.";

  private static final Map<String, Supplier<LsfCodebook>> SHIPPED =
      Map.of(
          "narrowband",
          LsfCodebook::narrowband,
          "wideband",
          LsfCodebook::wideband,
          "telephone",
          LsfCodebook::telephone,
          "narrowband-robust",
          LsfCodebook::narrowbandRobust,
          "wideband-robust",
          LsfCodebook::widebandRobust);

  /**
   * Takes a shipped one's name, a file, or null for the vocoder's. Refuses outputs that would
   * replace the file.
   */
  public static NamedCodebook load(Console console, @Nullable String name, Overwrites outputs) {
    if (name == null) {
      return new NamedCodebook("the vocoder's codebook", Codebook.shipped().vectors());
    }
    // A file of such a name comes first.
    Supplier<LsfCodebook> shipped = SHIPPED.get(name);
    if (shipped != null && !Files.isRegularFile(Path.of(name))) {
      return new NamedCodebook("codebook " + name, shipped.get());
    }
    Input input = new Input(console, Path.of(name));
    outputs.protect(input.path());
    try (InputStream in = input.open()) {
      return new NamedCodebook("codebook " + name, LsfCodebook.read(in));
    } catch (NoSuchFileException e) {
      throw new Failure(
          name,
          Causes.describe(e)
              + "; the shipped codebooks are narrowband and wideband, and telephone, narrowband-robust and wideband-robust");
    } catch (IOException e) {
      throw new Failure(input.name(), e);
    }
  }

  /** Refuses an order or a rate, if given, that is not this codebook's. */
  public void require(@Nullable Integer order, @Nullable Integer rate) {
    if (order != null && order != codebook.order()) {
      throw new IllegalArgumentException(this + ", not for order " + order);
    }
    if (rate != null && rate != codebook.sampleRate()) {
      throw new IllegalArgumentException(this + ", not for " + rate + " Hz");
    }
  }

  public void require(Warp warp) {
    if (!warp.equals(codebook.warp())) {
      throw new IllegalArgumentException(
          name
              + " has "
              + codebook.warp()
              + ", and the analysis "
              + warp
              + "; train makes one for that");
    }
  }

  /** Warns, where frames are concealed, if this codebook was not trained for that. */
  public void warnIfNotForLoss(Console console) {
    if (!Set.of(3, 5).contains(codebook.formatVersion())) {
      console.say(
          "warning: "
              + name
              + " is not for a lossy line: after a loss the receiver can stay tens of dB off while the sound is steady; take telephone, wideband-robust, or one trained with --loss");
    }
  }

  @Override
  public String toString() {
    return name
        + " is for order "
        + codebook.order()
        + " at "
        + codebook.sampleRate()
        + " Hz"
        + (codebook.warp().equals(Warp.NONE) ? "" : " with " + codebook.warp());
  }
}
