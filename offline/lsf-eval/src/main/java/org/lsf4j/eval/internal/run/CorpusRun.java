package org.lsf4j.eval.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.corpus.Utterance;
import org.lsf4j.corpus.internal.FileWalk;
import org.lsf4j.corpus.internal.Workers;
import org.lsf4j.eval.internal.model.Block;
import org.lsf4j.eval.internal.model.EvaluationResult;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.eval.internal.model.Method;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.eval.internal.study.Notes;
import org.lsf4j.eval.internal.study.ScoredBlock;
import org.lsf4j.eval.internal.study.SystemInfo;
import org.lsf4j.frontend.LpcAnalyzer;
import org.lsf4j.frontend.LpcFrame;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.NotAudioException;
import org.lsf4j.frontend.audio.internal.shared.Causes;

/** One run: reads the files, cuts them into blocks, and has the blocks judged. */
public final class CorpusRun implements FileWalk.Visitor {
  private final EvaluationSettings setup;
  private final Workers workers;
  private final Map<Integer, GroupTally> groups = new ConcurrentSkipListMap<>();
  private final Notes notes = new Notes();
  private final AtomicLong notAudio = new AtomicLong();

  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Map<GroupTally, BlockScorer>> scorers =
      ThreadLocal.withInitial(HashMap::new);

  private boolean countsBytes = true;
  private long totalBytes;
  private long doneBytes;

  public CorpusRun(EvaluationSettings setup) {
    this.setup = setup;
    workers = new Workers(setup.threads);
  }

  public EvaluationResult run(FileWalk corpus) throws InterruptedException {
    try (workers) {
      totalBytes = corpus.bytes();
      corpus.visit(this);
      workers.awaitAll();
    }
    return result();
  }

  /** Progress counts entries, since a segment has no size in bytes. */
  public EvaluationResult run(Path list, Optional<Path> segments)
      throws IOException, InterruptedException {
    try (workers;
        RecordingList entries = RecordingList.read(list, segments, notes::refuse)) {
      totalBytes = entries.size();
      countsBytes = false;
      entries.forEach(clip -> submit(clip, 1, true));
      workers.awaitAll();
    }
    return result();
  }

  private EvaluationResult result() {
    return new EvaluationResult(
        groups.values().stream().map(GroupTally::finish).toList(),
        notAudio.get(),
        notes,
        setup.budget,
        setup.audio,
        setup.study);
  }

  @Override
  public void unreadable(Path path, IOException cause) {
    notes.refuse(path.toString(), Causes.describe(cause));
  }

  @Override
  public void file(Path file, long bytes, boolean meantAsAudio) {
    submit(Clip.of(file), bytes, meantAsAudio);
  }

  private void submit(Clip clip, long work, boolean meantAsAudio) {
    workers.submit(
        () -> {
          long reported = 0;
          try (clip;
              AudioSource source = clip.open(setup.audio)) {
            reported = score(clip, source);
          } catch (IOException e) {
            if (e instanceof NotAudioException && !meantAsAudio) {
              notAudio.incrementAndGet();
            } else {
              notes.refuse(clip.name(), Causes.describe(e));
            }
          }
          advance(work - reported);
        });
  }

  /** Returns the bytes that it has reported as done. */
  private long score(Clip clip, AudioSource source) throws IOException {
    Cutter cutter = new Cutter(clip.utterance(), group(source.sampleRate()));
    try {
      cutter.takeAll(source);
    } catch (IOException e) {
      notes.damage(clip.name(), Causes.describe(e));
    }
    source.warning().ifPresent(warning -> notes.warn(clip.name(), "", warning));
    return cutter.reported;
  }

  private synchronized void advance(long bytes) {
    doneBytes += bytes;
    setup.progress.accept(doneBytes, totalBytes);
  }

  private GroupTally group(int rate) throws IOException {
    setup.rules.requireBandAt(rate);
    for (Method candidate : setup.candidates) {
      Optional<SystemInfo.Coding> coding = candidate.info().coding();
      if (coding.isPresent() && coding.get().sampleRate() != rate) {
        throw new IOException(
            "it is at "
                + rate
                + " Hz, and "
                + coding.get().codebook()
                + " is for "
                + coding.get().sampleRate()
                + " Hz");
      }
      coding.ifPresent(
          own ->
              ScoringRules.require(
                  own.warp().equals(setup.analysis.apply(rate).warp()),
                  own.codebook() + " has " + own.warp() + ", and the analysis another"));
    }
    return groups.computeIfAbsent(
        rate, key -> new GroupTally(setup, setup.candidates, setup.analysis.apply(rate), notes));
  }

  /** Cuts one file into blocks. */
  private final class Cutter {
    private final GroupTally group;
    private final LpcAnalyzer analyzer;
    private final float[] samples = new float[1 << 14];
    private Block block;
    private long reported;

    Cutter(Utterance utterance, GroupTally group) {
      this.group = group;
      block =
          new Block(group.study.open(utterance.id(), utterance.file()), 0, group.settings.order());
      analyzer = new LpcAnalyzer(group.settings, this::add);
    }

    void takeAll(AudioSource source) throws IOException {
      try {
        for (int count = source.read(samples);
            count >= 0 && !workers.hasFailed();
            count = source.read(samples)) {
          analyzer.push(samples, 0, count);
          long read = countsBytes ? source.bytesRead() : 0;
          advance(read - reported);
          reported = read;
        }
      } finally {
        analyzer.finish();
        judge(block);
        block.file.end(block.index + 1, List.of());
      }
    }

    private void add(LpcFrame frame) {
      block.add(frame);
      if (block.count == ScoredBlock.CAPACITY) {
        Block full = block;
        block = new Block(full.file, full.index + 1, group.settings.order());
        workers.share(() -> judge(full));
      }
    }

    private void judge(Block full) {
      scorers.get().computeIfAbsent(group, key -> new BlockScorer(key, setup.threads)).judge(full);
    }
  }
}
