package org.lsf4j.generator.lanes;

import java.util.Collections;
import java.util.List;
import org.lsf4j.generator.graph.Node;

/**
 * Operations that run in one loop.
 *
 * @param operations each after its operands
 * @param loads the arrays read
 * @param stores the values that are needed after the loop
 */
record Cluster(List<Node> operations, List<Node> loads, List<Node> stores) {
  /**
   * HotSpot unrolls, and so vectorises, only a loop of at most 60 nodes. The loop itself takes
   * some, an array three and an operation one.
   */
  private static final int MAX_NODES = 47;

  /** More stores give few gains and many loops that HotSpot refuses. */
  private static final int MAX_STORES = 2;

  /** Longer loops fit, but their chains of operations keep the processor waiting. */
  private static final int MAX_LOADS = 6;

  boolean fits() {
    return stores.size() <= MAX_STORES
        && operations.size() + 3 * (loads.size() + stores.size()) <= MAX_NODES
        && loads.size() <= MAX_LOADS;
  }

  /**
   * The arithmetic is the same however a stage is cut, so this counts memory, and the loop itself.
   */
  int cost() {
    return 2 * loads.size() + 3 * stores.size() + 3;
  }

  boolean feeds(Cluster other) {
    return !Collections.disjoint(stores, other.loads);
  }

  boolean vectorises() {
    return Loop.of(this).shape().vectorises();
  }
}
