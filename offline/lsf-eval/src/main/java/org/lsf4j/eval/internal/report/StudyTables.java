package org.lsf4j.eval.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsf4j.eval.internal.study.Estimate;
import org.lsf4j.eval.internal.study.FileScore;
import org.lsf4j.eval.internal.study.Measure;
import org.lsf4j.eval.internal.study.Spread;
import org.lsf4j.eval.internal.study.Sums;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.eval.internal.study.Worst;

/** The tables of any study, for people. A table's first row is its head. */
final class StudyTables {
  private static final int MOST_GROUP_ROWS_IN_TEXT = 40;

  private StudyTables() {}

  /**
   * The literature's table, with the further measures and the differences from the first system.
   */
  static List<List<String>> means(List<SystemResult> systems, List<Measure> measures) {
    boolean withBits = systems.stream().anyMatch(system -> system.info.bits() > 0);
    boolean withDifference = systems.stream().anyMatch(system -> system.difference.isPresent());
    List<List<String>> rows = new ArrayList<>();
    List<String> head =
        new ArrayList<>(
            List.of(
                "System", "Bits", Measure.SD.heading, "95% interval", "2 to 4 dB", "Over 4 dB"));
    measures.stream().skip(1).forEach(measure -> head.add(measure.heading));
    head.addAll(withDifference ? List.of("Difference", "95% interval", "p") : List.of());
    rows.add(head);
    for (SystemResult system : systems) {
      List<String> row =
          new ArrayList<>(
              List.of(system.label, system.info.bits() > 0 ? "" + system.info.bits() : "-"));
      row.addAll(cells(system.total, system.mean));
      IntStream.range(1, measures.size())
          .forEach(m -> row.add(ReportText.figure(system.total.mean(m))));
      row.addAll(
          system
              .difference
              .map(
                  own ->
                      List.of(
                          (own.mean() > 0 ? "+" : "") + ReportText.figure(own.mean()),
                          interval(own),
                          own.pValue() < 1e-4 ? "<0.0001" : ReportText.figure(own.pValue())))
              .orElse(withDifference ? List.of("-", "-", "-") : List.of()));
      rows.add(row);
    }
    if (!withBits) {
      rows.forEach(row -> row.remove(1));
    }
    return rows;
  }

  private static List<String> cells(Sums sums, Estimate mean) {
    return List.of(
        ReportText.figure(mean.mean()),
        interval(mean),
        percent(sums.percentFrom2To4()),
        percent(sums.percentOver(4)));
  }

  private static String interval(Estimate estimate) {
    return estimate.hasInterval()
        ? ReportText.figure(estimate.low()) + " to " + ReportText.figure(estimate.high())
        : "-";
  }

  private static String percent(double value) {
    return Double.isNaN(value) ? "-" : ReportText.figure(value) + "%";
  }

  static String meansNote(List<SystemResult> systems) {
    Optional<SystemResult> first =
        systems.stream()
            .filter(system -> system.difference.isEmpty())
            .findFirst()
            .filter(system -> systems.size() > 1);
    return systems.get(0).intervalNote()
        + first
            .map(system -> " Differences are from " + system.label + ", frame by frame.")
            .orElse("");
  }

  static List<String> spreadHead() {
    List<String> head = new ArrayList<>(List.of("Frames", "Mean"));
    Spread.PERCENTILES.forEach(p -> head.add("p" + ReportText.plain(p)));
    head.add("Worst");
    Sums.THRESHOLDS.forEach(t -> head.add(">" + t + " dB"));
    return head;
  }

  static List<String> spreadCells(SystemResult system) {
    List<String> row =
        new ArrayList<>(
            List.of("" + system.total.frames(), ReportText.figure(system.total.mean())));
    Spread.PERCENTILES.forEach(p -> row.add(ReportText.figure(system.spread.percentile(p))));
    row.add(ReportText.figure(system.total.worst()));
    Sums.THRESHOLDS.forEach(t -> row.add(percent(system.total.percentOver(t))));
    return row;
  }

  /** Returns the table of groups, if there are any. */
  static Stream<Findings.Detail> groups(List<SystemResult> systems) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Group",
                    "Files",
                    "Frames",
                    Measure.SD.heading,
                    "95% interval",
                    "2 to 4 dB",
                    "Over 4 dB",
                    "System")));
    for (int g = 0; g < systems.get(0).groups.size(); g++) {
      for (SystemResult system : systems) {
        SystemResult.GroupScore group = system.groups.get(g);
        rows.add(
            Stream.of(
                    List.of(group.name(), "" + group.mean().units(), "" + group.sums().frames()),
                    cells(group.sums(), group.mean()),
                    List.of(system.label))
                .flatMap(List::stream)
                .toList());
      }
    }
    return rows.size() == 1
        ? Stream.of()
        : Stream.of(
            new Findings.Detail(
                "Groups", rows, rows.size() <= MOST_GROUP_ROWS_IN_TEXT + 1 ? rows : List.of()));
  }

  static List<FileScore> worstFiles(SystemResult system, int most) {
    Worst<FileScore> worst =
        new Worst<>(most, file -> file.sums().mean(), Comparator.comparing(FileScore::name));
    system.files.stream().filter(file -> file.sums().frames() > 0).forEach(worst::add);
    return worst.list();
  }
}
