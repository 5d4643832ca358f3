package org.lsf4j.eval;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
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
  private final ThreadLocal<Map<Group, Judge>> judges = ThreadLocal.withInitial(HashMap::new);

  private long totalBytes;
  private long doneBytes;

  CorpusRun(Evaluator setup, Corpus corpus) {
    this.setup = setup;
    this.corpus = corpus;
    workers = new Workers(setup.threads);
  }

  Evaluation run() throws InterruptedException {
    try (workers) {
      corpus.visit(
          new Corpus.Visitor() {
            @Override
            public void file(Path file, long bytes, boolean meantAsAudio) {
              totalBytes += bytes;
            }

            @Override
            public void unreadable(Path path, IOException cause) {}
          });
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
          try (SeekableByteChannel channel = Files.newByteChannel(file);
              AudioSource source =
                  AudioSource.open(Channels.newInputStream(channel), setup.audio)) {
            Cutter cutter = new Cutter(file.toString(), group(source.sampleRate()));
            while (!workers.hasFailed() && cutter.take(source)) {
              long position = channel.isOpen() ? channel.position() : bytes;
              advance(position - reported);
              reported = position;
            }
            source.warning().ifPresent(warning -> problems.warn(file, warning));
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

  private synchronized void advance(long bytes) {
    doneBytes += bytes;
    setup.progress.update(doneBytes, totalBytes);
  }

  private Group group(int rate) throws IOException {
    if (setup.lowHz >= rate / 2.0) {
      throw new IOException("at " + rate + " Hz it has nothing in the band asked for");
    }
    return groups.computeIfAbsent(rate, key -> new Group(setup, setup.analysis.apply(rate)));
  }

  /** Cuts one file into blocks. */
  private final class Cutter {
    private final Group group;
    private final LpcAnalyzer analyzer;
    private final float[] samples = new float[1 << 14];
    private Block block;

    Cutter(String file, Group group) {
      this.group = group;
      block = new Block(file, group.settings().order());
      analyzer = new LpcAnalyzer(group.settings(), this::add);
      group.countFile();
    }

    /** Returns false at the end. */
    boolean take(AudioSource source) throws IOException {
      int count = source.read(samples);
      if (count >= 0) {
        analyzer.push(samples, 0, count);
      } else {
        judge(block);
      }
      return count >= 0;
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
      judges.get().computeIfAbsent(group, Judge::new).judge(full);
    }
  }
}
