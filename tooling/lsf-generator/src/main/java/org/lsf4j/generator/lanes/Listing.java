package org.lsf4j.generator.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.lsf4j.generator.graph.Graph;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.graph.Place;
import org.lsf4j.generator.graph.Recorder;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Value;
import org.lsf4j.generator.print.Precision;

/**
 * Writes a stage of one size as the text that lsf-core's {@code Program} reads. That class
 * describes the format.
 *
 * <p>A value that passes from one loop to another takes a spare array. A result goes straight to
 * its place, unless a later loop still reads the old value there. Then it takes a spare array too,
 * and the two arrays swap names when the stage ends.
 */
final class Listing {
  /**
   * A lane cannot branch, so each requirement adds |d| - d to this, with d = value - least. It
   * stays 0 only in the lanes where every d is finite and not negative.
   */
  private static final Row VIOLATION = new Row("violation", Row.Kind.STATE, order -> Index.of(1));

  private final Map<Node, Place> results = new HashMap<>();
  private final List<Cluster> loops;

  /** For each array that is read, a place's or a value's, the last loop that reads it. */
  private final Map<Object, Integer> lastReads = new HashMap<>();

  private final Map<Node, String> arrays = new HashMap<>();

  /** The one that was freed last is used first, as it is still in the cache. */
  private final Deque<String> freeSpares = new ArrayDeque<>();

  private int spares;

  private Listing(Stage stage, int size) {
    Map<Place, Node> writes = writes(Recorder.record(stage, size, Recorder.Target.LANES));
    writes.forEach((place, node) -> results.put(node, place));
    loops = Partition.of(List.copyOf(writes.values()));
    for (int i = 0; i < loops.size(); i++) {
      for (Node node : loops.get(i).loads()) {
        lastReads.put(node.isLeaf() ? node.label() : node, i);
      }
    }
  }

  static List<String> of(Stage stage, int size, ToIntFunction<Cluster> numbers) {
    return new Listing(stage, size).lines(stage.name(), numbers);
  }

  /** Returns what the stage writes, each place from an operation of its own. */
  private static Map<Place, Node> writes(Graph graph) {
    Map<Place, Node> writes = new LinkedHashMap<>();
    if (!graph.requirements().isEmpty()) {
      Value violation =
          graph.requirements().get(0).value().arithmetic().read(VIOLATION, Index.of(0));
      for (Graph.Requirement requirement : graph.requirements()) {
        Value excess = requirement.value().minus(requirement.least());
        violation = violation.plus(excess.absolute().minus(excess));
      }
      writes.put(new Place(VIOLATION, 0), (Node) violation);
    }
    graph
        .writes()
        .forEach(
            (place, node) ->
                writes.put(
                    place, node.isLeaf() || writes.containsValue(node) ? node.copy() : node));
    return writes;
  }

  private List<String> lines(String name, ToIntFunction<Cluster> numbers) {
    List<String> lines = new ArrayList<>(List.of("stage " + name));
    List<String> swaps = new ArrayList<>();
    for (int i = 0; i < loops.size(); i++) {
      Cluster loop = loops.get(i);
      for (Node node : loop.loads()) {
        if (!node.isLeaf() && !results.containsKey(node) && !isReadAfter(node, i)) {
          freeSpares.push(name(node));
        }
      }
      for (Node node : loop.stores()) {
        Place place = results.get(node);
        boolean inPlace = place != null && !isReadAfter(place, i);
        arrays.put(node, place != null && inPlace ? name(place) : spare());
        if (place != null && !inPlace) {
          swaps.add("swap " + name(place) + " " + name(node));
        }
      }
      lines.add(
          numbers.applyAsInt(loop)
              + loop.arguments().stream()
                  .map(this::name)
                  .collect(Collectors.joining(" ", " ", "")));
    }
    lines.addAll(swaps);
    return lines;
  }

  private boolean isReadAfter(Object array, int loop) {
    return lastReads.getOrDefault(array, -1) > loop;
  }

  private String spare() {
    return freeSpares.isEmpty() ? "t[" + spares++ + "]" : freeSpares.pop();
  }

  private String name(Node node) {
    if (node.label() instanceof Place place) {
      return name(place);
    } else if (node.label() instanceof Setting setting) {
      return "$" + setting.name();
    } else if (node.label() instanceof Double literal) {
      return "#" + Precision.DOUBLE.literal(literal);
    }
    return Objects.requireNonNull(arrays.get(node));
  }

  private static String name(Place place) {
    Row row = place.row();
    String owner = row.owner().map(part -> part.name() + ".").orElse("");
    return (row.kind() == Row.Kind.TABLE ? "$" : "")
        + owner
        + row.name()
        + "["
        + place.index()
        + "]";
  }
}
