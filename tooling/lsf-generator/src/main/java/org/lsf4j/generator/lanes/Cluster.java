package org.lsf4j.generator.lanes;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.language.Operation;

/**
 * Operations that run in one loop.
 *
 * @param operations each after its operands
 * @param loads the values that are read from arrays
 * @param stores the values that are needed after the loop, and so are written to arrays
 */
record Cluster(List<Node> operations, List<Node> loads, List<Node> stores) {
  /**
   * HotSpot unrolls, and so vectorises, only a loop of at most 60 nodes in its compiler's graph.
   * The loop itself takes some, an array three and an operation one.
   */
  private static final int MAX_NODES = 47;

  /** More stores give few gains and many loops that HotSpot does not vectorise. */
  private static final int MAX_STORES = 2;

  /** Longer loops fit, but their chains of operations keep the processor waiting. */
  private static final int MAX_LOADS = 6;

  /** HotSpot gives up on two long sums of products in one loop. */
  private static final int MAX_CONSTANTS_WITH_TWO_STORES = 7;

  /**
   * Three loops that are within the limits, but in which HotSpot confuses the operands of a value
   * that is used twice. Each is its loads, its operations in order (| for an absolute value) and
   * its stores. Rules wide enough to cover them also split good loops, which costs a tenth of the
   * speed. {@code bench/run vectors} names any other loop that is not vectorised.
   */
  private static final Set<String> NOT_VECTORISED =
      Set.of("6 *-*-*-*- 2", "6 +*-+*-+*+-+*- 2", "5 *-/|-|+**-*-*-/|-|+***-|*+- 1");

  /** Tells whether this is small enough to be one loop. */
  boolean fits() {
    return stores.size() <= MAX_STORES
        && loads.size() <= MAX_LOADS
        && operations.size() + 3 * (loads.size() + stores.size()) <= MAX_NODES
        && (stores.size() < 2 || constants().size() <= MAX_CONSTANTS_WITH_TWO_STORES)
        && !NOT_VECTORISED.contains(outline());
  }

  String outline() {
    return operations.stream()
        .map(node -> ((Operation) node.label()).symbol)
        .collect(Collectors.joining("", loads.size() + " ", " " + stores.size()));
  }

  /**
   * The arithmetic is the same however a stage is cut, so this counts memory, and the loop itself.
   */
  int cost() {
    return 2 * loads.size() + 3 * stores.size() + 3;
  }

  /** Tells whether the other loop reads what this one writes. */
  boolean feeds(Cluster other) {
    return !Collections.disjoint(stores, other.loads);
  }

  /** Returns the operands that are the same for all frames. */
  List<Node> constants() {
    return operations.stream()
        .flatMap(node -> node.operands().stream())
        .filter(Node::isUniform)
        .distinct()
        .toList();
  }

  /** Returns what a caller gives the loop, in order: constants, arrays to read, arrays to write. */
  List<Node> arguments() {
    return Stream.of(constants(), loads, stores).flatMap(List::stream).toList();
  }
}
