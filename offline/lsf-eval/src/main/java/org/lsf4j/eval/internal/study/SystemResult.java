package org.lsf4j.eval.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * One system's statistics. The frames of a file are not independent, and nor are the files of a
 * speaker. So the unit of an interval is the group, or a file that has none; within a group it is
 * the file.
 */
public final class SystemResult {
  public final SystemInfo info;
  public final String label;
  public final Spread spread;
  public final Sums total;
  public final Estimate mean;

  /** From the baseline system, on the frames that both have scored. The baseline has none. */
  public final Optional<Estimate> difference;

  /** By name. Each is read from disk when it is asked for. */
  public final List<FileScore> files;

  public final List<GroupScore> groups;

  /** What the system scored on one group. */
  public record GroupScore(String name, Sums sums, Estimate mean) {}

  SystemResult(
      SystemInfo info, Spread spread, int measures, boolean hasDifference, List<FileScore> files) {
    this.info = info;
    this.spread = spread;
    this.files = files;
    total = new Sums(measures);
    Map<String, Sums> byGroup = new TreeMap<>();
    for (FileScore file : files) {
      total.add(file.sums());
      if (!file.group().isEmpty()) {
        byGroup.computeIfAbsent(file.group(), group -> new Sums(measures)).add(file.sums());
      }
    }
    label = info.label(total);

    Jackknife ofMean = new Jackknife(total.mean(), total.frames());
    Jackknife ofDifference = new Jackknife(total.pairedMean(), total.pairedFrames());
    Consumer<Sums> addUnit =
        unit -> {
          ofMean.add(unit.mean(), unit.frames());
          ofDifference.add(unit.pairedMean(), unit.pairedFrames());
        };
    Map<String, Jackknife> ofGroups = new HashMap<>();
    byGroup.forEach(
        (group, sums) -> {
          addUnit.accept(sums);
          ofGroups.put(group, new Jackknife(sums.mean(), sums.frames()));
        });
    for (FileScore file : files) {
      Jackknife ofGroup = ofGroups.get(file.group());
      if (ofGroup == null) {
        addUnit.accept(file.sums());
      } else {
        ofGroup.add(file.sums().mean(), file.sums().frames());
      }
    }
    mean = ofMean.estimate(0);
    difference =
        hasDifference
            ? Optional.of(ofDifference.estimate(Double.NEGATIVE_INFINITY))
            : Optional.empty();
    groups =
        byGroup.entrySet().stream()
            .map(
                group ->
                    new GroupScore(
                        group.getKey(),
                        group.getValue(),
                        Objects.requireNonNull(ofGroups.get(group.getKey())).estimate(0)))
            .toList();
  }

  /** Returns what the intervals rest on. */
  public String unit() {
    return groups.isEmpty() ? "file" : "group";
  }

  /** Says what the interval rests on, or why there is none. */
  public String intervalNote() {
    String units = mean.units() + " " + unit() + (mean.units() == 1 ? "" : "s");
    return mean.hasInterval()
        ? "The intervals rest on " + units + ", since frames are not independent."
        : "No interval: too few "
            + unit()
            + "s. It takes "
            + Jackknife.FEWEST_UNITS
            + ", and this has "
            + units
            + ".";
  }
}
