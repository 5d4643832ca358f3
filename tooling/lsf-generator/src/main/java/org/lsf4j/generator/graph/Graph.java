package org.lsf4j.generator.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a stage computes.
 *
 * @param writes the last value of each place that outlives the stage
 */
public record Graph(Map<Place, Node> writes, List<Requirement> requirements) {
  /** Holds if {@code value >= least}. */
  public record Requirement(Node value, Node least) {}

  /** Returns the nodes that the requirements and then the writes ask for. */
  public List<Node> results() {
    List<Node> results = new ArrayList<>();
    requirements.forEach(
        requirement -> results.addAll(List.of(requirement.value, requirement.least)));
    results.addAll(writes.values());
    return results;
  }

  /** Returns every node that some result needs, each after its operands. */
  public static List<Node> inOrder(List<Node> results) {
    Set<Node> seen = new LinkedHashSet<>();
    results.forEach(result -> visit(result, seen));
    return List.copyOf(seen);
  }

  private static void visit(Node node, Set<Node> seen) {
    if (!seen.contains(node)) {
      node.operands().forEach(operand -> visit(operand, seen));
      seen.add(node);
    }
  }
}
