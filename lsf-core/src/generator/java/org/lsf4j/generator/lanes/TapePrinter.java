package org.lsf4j.generator.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.graph.Place;

/**
 * Gives the values of one stage their arrays, and writes its tape for {@code Program} to read.
 *
 * <p>A result goes where the next stage looks for it. If that array is still in use, it takes a
 * spare one, and the two swap places in the table at the end. Other values take the spare array
 * that was freed last, which is still in the cache.
 */
final class TapePrinter {
  /** The shape number that swaps two arrays. */
  static final int SWAP = 0;

  private final List<Shape> shapes;
  private final Map<Node, Integer> slots = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private final Map<Integer, List<Integer>> previous = new HashMap<>();
  private final StringBuilder tape = new StringBuilder();
  private int spares;

  /** Adds to {@code shapes} those that are new; number 1 is the first. */
  TapePrinter(LaneStage stage, Layout layout, List<Shape> shapes) {
    this.shapes = shapes;
    Map<Integer, Node> results = new LinkedHashMap<>();
    stage.writes().forEach((place, node) -> results.put(layout.slot(place), node));
    Map<Node, Loop> lastUse = new HashMap<>();
    stage.loops().forEach(loop -> loop.loads().forEach(node -> lastUse.put(node, loop)));
    Set<Integer> unread = new TreeSet<>(results.keySet());
    for (Node node : lastUse.keySet()) {
      if (node.label() instanceof Place place) {
        slots.put(node, layout.slot(place));
        unread.remove(slotOf(node));
      }
    }
    free.addAll(unread);
    Map<Node, Integer> homes = new HashMap<>();
    results.forEach((home, node) -> homes.put(node, home));
    for (Loop loop : stage.loops()) {
      List<Integer> operands = new ArrayList<>();
      loop.constants().forEach(node -> operands.add(layout.constant(node)));
      for (Node node : loop.loads()) {
        operands.add(slotOf(node));
        boolean mayGo =
            node.isLeaf() ? results.containsKey(slotOf(node)) : !homes.containsKey(node);
        if (mayGo && loop.equals(lastUse.get(node))) {
          free.push(slotOf(node));
        }
      }
      for (Node node : loop.stores()) {
        Integer home = homes.get(node);
        slots.put(node, home != null && free.remove(home) ? home : spare(results.keySet()));
        operands.add(slotOf(node));
      }
      append(number(loop.shape()), operands);
    }
    putInPlace(results);
  }

  private int spare(Set<Integer> homes) {
    Optional<Integer> slot =
        free.stream().filter(candidate -> !homes.contains(candidate)).findFirst();
    slot.ifPresent(free::remove);
    return slot.orElseGet(() -> ~spares++);
  }

  private void putInPlace(Map<Integer, Node> results) {
    results.forEach(
        (home, node) -> {
          int from = slotOf(node);
          if (from != home) {
            append(SWAP, List.of(from, home));
            results.values().stream()
                .filter(other -> slotOf(other) == home)
                .findAny()
                .ifPresent(other -> slots.put(other, from));
            slots.put(node, home);
          }
        });
  }

  private int slotOf(Node node) {
    return Objects.requireNonNull(slots.get(node));
  }

  private int number(Shape shape) {
    if (!shapes.contains(shape)) {
      shapes.add(shape);
    }
    return shapes.indexOf(shape) + 1;
  }

  /** Operands are given as changes since the shape last ran, which a jar compresses well. */
  private void append(int shape, List<Integer> operands) {
    List<Integer> before = previous.getOrDefault(shape, Collections.nCopies(operands.size(), 0));
    appendNumber(shape);
    for (int i = 0; i < operands.size(); i++) {
      int change = operands.get(i) - before.get(i);
      appendNumber(change << 1 ^ change >> 31);
    }
    previous.put(shape, operands);
  }

  /** A class file spends two bytes on a 0, so every number is one too high. */
  private void appendNumber(int number) {
    int c = number + 1;
    tape.append(String.format(Locale.ROOT, c < 256 ? "\\%o" : "\\u%04x", c));
  }

  /** Returns the tape as a Java string literal. */
  String literal() {
    return "\"" + tape + "\"";
  }
}
