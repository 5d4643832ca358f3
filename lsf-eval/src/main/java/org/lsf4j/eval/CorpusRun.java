package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.lsf4j.eval.internal.Workers;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.NotAudioException;

/** One run: reads the files, cuts them into blocks, and has the blocks judged. */
final class CorpusRun implements Corpus.Visitor {
  private final Evaluator setup;
  private final Corpus corpus;
  private final Workers workers;
  private final Map<Integer, Group> groups = new ConcurrentSkipListMap<>();
  private final Problems problems = new Problems();
  private final AtomicLong notAudio = new AtomicLong();

  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Map<Group, BlockScorer>> scorers =
      ThreadLocal.withInitial(HashMap::new);

  private long totalBytes;
  private long doneBytes;

  CorpusRun(Evaluator setup, Corpus corpus) {
    this.setup = setup;
    this.corpus = corpus;
    workers = new Workers(setup.threads);
  }

  Evaluation run() throws InterruptedException {
    try (workers) {
      totalBytes = corpus.bytes();
      corpus.visit(this);
      workers.awaitAll();
    }
    return new Evaluation(List.copyOf(groups.values()), notAudio.get(), problems, setup.budget);
  }

  @Override
  public void unreadable(Path path, IOException cause) {
    problems.unreadable(path, cause);
  }

  @Override
  public void file(Path file, long bytes, boolean meantAsAudio) {
    workers.submit(
        () -> {
          long reported = 0;
          try (AudioSource source = AudioSource.open(file, setup.audio)) {
            reported = score(file, source);
          } catch (IOException e) {
            if (e instanceof NotAudioException && !meantAsAudio) {
              notAudio.incrementAndGet();
            } else {
              problems.unreadable(file, e);
            }
          }
          advance(bytes - reported);
        });
  }

  /** Returns the bytes that it has reported as done. */
  private long score(Path file, AudioSource source) throws IOException {
    Cutter cutter = new Cutter(file.toString(), group(source.sampleRate()));
    try {
      cutter.takeAll(source);
    } catch (IOException e) {
      problems.damaged(file, e);
    }
    source.warning().ifPresent(warning -> problems.warn(file, warning));
    return cutter.reported;
  }

  private synchronized void advance(long bytes) {
    doneBytes += bytes;
    setup.progress.update(doneBytes, totalBytes);
  }

  private Group group(int rate) throws IOException {
    setup.measure.requireBandAt(rate);
    return groups.computeIfAbsent(rate, key -> new Group(setup, setup.analysis.apply(rate)));
  }

  /** Cuts one file into blocks. */
  private final class Cutter {
    private final Group group;
    private final LpcAnalyzer analyzer;
    private final float[] samples = new float[1 << 14];
    private Block block;
    private long reported;

    Cutter(String file, Group group) {
      this.group = group;
      block = new Block(file, group.settings().order());
      analyzer = new LpcAnalyzer(group.settings(), this::add);
      group.countFile();
    }

    void takeAll(AudioSource source) throws IOException {
      try {
        for (int count = source.read(samples);
            count >= 0 && !workers.hasFailed();
            count = source.read(samples)) {
          analyzer.push(samples, 0, count);
          long read = source.bytesRead();
          advance(read - reported);
          reported = read;
        }
      } finally {
        analyzer.finish();
        judge(block);
      }
    }

    private void add(LpcFrame frame) {
      block.add(frame);
      if (block.count == Block.CAPACITY) {
        Block full = block;
        block = new Block(full.file, group.settings().order());
        workers.share(() -> judge(full));
      }
    }

    private void judge(Block full) {
      scorers.get().computeIfAbsent(group, key -> new BlockScorer(key, setup.threads)).judge(full);
    }
  }
}
