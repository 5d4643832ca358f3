package org.lsf4j.eval.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.RecordingList;
import org.lsf4j.corpus.Utterance;
import org.lsf4j.eval.internal.model.ComparisonResult;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.tables.TableFormat;

/** Compares paths, whose files pair by name, or lists, whose entries pair by id. */
public final class Comparisons {
  private static final int MOST_TESTS = 200;

  private Comparisons() {}

  private static ComparisonResult start(CompareSettings setup, List<Path> tests) {
    ScoringRules.require(
        !tests.isEmpty() && tests.size() <= MOST_TESTS,
        "a comparison takes 1 to " + MOST_TESTS + " tests");
    ScoringRules.require(
        setup.bits.isEmpty() || setup.bits.size() == tests.size(),
        setup.audio.settingName("Comparer.bits") + " takes one number for each test");
    List<String> names = new ArrayList<>();
    for (Path test : tests) {
      long earlier = tests.subList(0, names.size()).stream().filter(test::equals).count();
      names.add(earlier == 0 ? test.toString() : test + " (" + (earlier + 1) + ")");
    }
    return new ComparisonResult(setup, names);
  }

  public static ComparisonResult ofPaths(CompareSettings setup, Path reference, List<Path> tests)
      throws InterruptedException {
    ComparisonResult result = start(setup, tests);
    List<FileSet> sets = new Pairing(setup, result).of(reference, tests);
    try (PairRun run = new PairRun(setup, result, sets.size())) {
      sets.forEach(run::submit);
      run.awaitAll();
    }
    return result.finish(setup.bits);
  }

  public static ComparisonResult ofLists(
      CompareSettings setup,
      Path reference,
      Optional<Path> referenceSegments,
      List<Path> tests,
      Optional<Path> testSegments)
      throws IOException, InterruptedException {
    ComparisonResult result = start(setup, tests);
    List<RecordingList> lists = new ArrayList<>();
    try (RecordingList references =
            RecordingList.read(reference, referenceSegments, result.notes::refuse);
        PairRun run = new PairRun(setup, result, references.size())) {
      for (Path test : tests) {
        lists.add(RecordingList.read(test, testSegments, result.notes::refuse));
      }
      references.forEach(
          clip -> pair(setup, result, clip, lists).ifPresentOrElse(run::submit, clip::close));
      run.awaitAll();
      for (RecordingList list : lists) {
        IntStream.range(0, list.size())
            .mapToObj(list::get)
            .filter(entry -> references.find(entry.id()).isEmpty())
            .forEach(entry -> result.unpaired(entry.place() + ": " + entry.id(), List.of()));
      }
    } finally {
      lists.forEach(RecordingList::close);
    }
    return result.finish(setup.bits);
  }

  private static Optional<FileSet> pair(
      CompareSettings setup, ComparisonResult result, Clip clip, List<RecordingList> lists) {
    Utterance own = clip.utterance();
    List<Optional<Utterance>> partners = lists.stream().map(list -> list.find(own.id())).toList();
    List<Integer> lacking =
        IntStream.range(0, lists.size()).filter(i -> partners.get(i).isEmpty()).boxed().toList();
    if (!lacking.isEmpty()) {
      result.unpaired(own.place() + ": " + own.id(), lacking);
      return Optional.empty();
    }
    FileSet.Member reference = new FileSet.Member(clip, !isTable(setup, own));
    return Optional.of(
        new FileSet(
            own.id(),
            reference,
            IntStream.range(0, lists.size())
                .mapToObj(
                    i -> {
                      Utterance partner = partners.get(i).orElseThrow();
                      return new FileSet.Member(
                          lists.get(i).clip(partner),
                          reference.isAudio() && !isTable(setup, partner));
                    })
                .toList()));
  }

  private static boolean isTable(CompareSettings setup, Utterance entry) {
    return setup.tables.isPresent() && TableFormat.namesATable(entry.file());
  }
}
