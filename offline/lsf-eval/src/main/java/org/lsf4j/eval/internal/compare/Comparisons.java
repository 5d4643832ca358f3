package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.corpus.Utterance;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.FilePair;
import org.lsf4j.tables.TableFormat;

/** Compares two paths, whose files pair by name, or two lists, whose entries pair by id. */
public final class Comparisons {
  private Comparisons() {}

  public static ComparisonResult ofPaths(CompareSettings setup, Path reference, Path test)
      throws InterruptedException {
    ComparisonResult result = new ComparisonResult(setup.rules, setup.audio);
    List<FilePair> pairs = new Pairing(setup, result).of(reference, test);
    try (PairRun run = new PairRun(setup, result, pairs.size())) {
      pairs.forEach(run::submit);
      run.awaitAll();
    }
    return result;
  }

  public static ComparisonResult ofLists(
      CompareSettings setup,
      Path reference,
      Optional<Path> referenceSegments,
      Path test,
      Optional<Path> testSegments)
      throws IOException, InterruptedException {
    ComparisonResult result = new ComparisonResult(setup.rules, setup.audio);
    try (RecordingList references =
            RecordingList.read(reference, referenceSegments, result::refuse);
        RecordingList tests = RecordingList.read(test, testSegments, result::refuse);
        PairRun run = new PairRun(setup, result, references.size())) {
      BitSet paired = new BitSet();
      references.forEach(
          clip -> {
            Utterance own = clip.utterance();
            Optional<Utterance> other = tests.find(own.id());
            if (other.isPresent()) {
              paired.set(other.get().index());
              boolean areTables = setup.tables.isPresent() && TableFormat.namesATable(own.file());
              run.submit(new FilePair(own.id(), clip, tests.clip(other.get()), !areTables));
            } else {
              result.unpaired(own.place() + ": " + own.id());
              clip.close();
            }
          });
      run.awaitAll();
      for (int i = paired.nextClearBit(0); i < tests.size(); i = paired.nextClearBit(i + 1)) {
        result.unpaired(tests.get(i).place() + ": " + tests.get(i).id());
      }
    }
    return result;
  }
}
