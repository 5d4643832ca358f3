package org.lsf4j.cli.io;

import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.lsf4j.eval.Evaluator;

/** A progress bar with the time left, drawn on a terminal only. */
public final class ProgressLine implements Evaluator.Progress, AutoCloseable {
  private final @Nullable ProgressBar bar;
  private final PrintStream err;

  /** The work is counted in units of the given name and size. */
  public ProgressLine(Console console, String unit, long unitSize) {
    bar =
        console.isTerminal()
            ? new ProgressBarBuilder()
                .setStyle(ProgressBarStyle.ASCII)
                .setUnit(unit, unitSize)
                .setUpdateIntervalMillis(250)
                .setConsumer(
                    new DelegatingProgressBarConsumer(line -> console.err().print("\r" + line), 79))
                .build()
            : null;
    err = console.err();
  }

  @Override
  public void update(long done, long total) {
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.refresh();
      bar.close();
      err.println();
    }
  }
}
