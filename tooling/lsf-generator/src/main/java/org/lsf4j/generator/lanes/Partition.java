package org.lsf4j.generator.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Graph;
import org.lsf4j.generator.graph.Node;

/**
 * Cuts a stage into loops, so that few values pass through memory between them. First each
 * operation joins the loop of its only user. Then nearby loops merge, those that save most first.
 */
final class Partition {
  /** Loops merge only if they are less than this far apart in the running order. */
  private static final int WINDOW = 8;

  /** The savings for which loops merge, in the units of {@link Cluster#cost}. */
  private static final int MOST_SAVING = 24;

  private static final int LEAST_SAVING = 4;

  /** Two loops that only read the same array seldom vectorise as one if they have more. */
  private static final int MOST_UNRELATED_OPERATIONS = 5;

  private final Map<Node, Integer> position = new HashMap<>();
  private final Map<Node, Set<Node>> users = new HashMap<>();
  private final Set<Node> results;
  private final List<Cluster> clusters = new ArrayList<>();

  @SuppressWarnings("IdentityHashMapUsage") // Hashing a cluster would cost what this cache saves.
  private final Map<Cluster, Map<Cluster, Integer>> savings = new IdentityHashMap<>();

  private Partition(List<Node> results) {
    this.results = new HashSet<>(results);
  }

  /** Returns the loops that compute these results, in an order in which they can run. */
  static List<Cluster> of(List<Node> results) {
    Partition partition = new Partition(results);
    List<Node> nodes = Graph.inOrder(results);
    for (Node node : nodes) {
      partition.position.put(node, partition.position.size());
      node.operands().forEach(operand -> partition.usersOf(operand).add(node));
    }
    partition.growTrees(nodes);
    for (int saving = MOST_SAVING; saving >= LEAST_SAVING; saving--) {
      partition.mergeAll(saving);
    }
    return partition.clusters;
  }

  private void growTrees(List<Node> nodes) {
    Map<Node, Cluster> byRoot = new LinkedHashMap<>();
    for (Node node : nodes.stream().filter(node -> !node.isLeaf()).toList()) {
      Cluster tree = cluster(List.of(node));
      List<Cluster> branches =
          node.operands().stream()
              .distinct()
              .filter(operand -> usersOf(operand).size() == 1 && !results.contains(operand))
              .flatMap(operand -> Stream.ofNullable(byRoot.get(operand)))
              .sorted(Comparator.comparing(branch -> branch.operations().size()))
              .toList();
      for (Cluster branch : branches) {
        Cluster joined = join(tree, branch);
        if (joined.fits()) {
          tree = joined;
          byRoot.remove(branch.stores().get(0));
        }
      }
      byRoot.put(node, tree);
    }
    clusters.addAll(byRoot.values());
  }

  private void mergeAll(int leastSaving) {
    for (int i = 0; i < clusters.size(); i++) {
      for (int j = i + 1; j < Math.min(clusters.size(), i + WINDOW); j++) {
        if (merge(i, j, leastSaving)) {
          i = Math.max(0, i - WINDOW) - 1;
          break;
        }
      }
    }
  }

  /** Moves the first loop down or the second up, whichever crosses no loop that it depends on. */
  private boolean merge(int i, int j, int leastSaving) {
    Cluster first = clusters.get(i);
    Cluster second = clusters.get(j);
    int saving =
        savings
            .computeIfAbsent(first, key -> new IdentityHashMap<>())
            .computeIfAbsent(second, key -> saving(first, second));
    if (saving < leastSaving) {
      return false;
    }
    List<Cluster> between = clusters.subList(i + 1, j);
    if (between.stream().noneMatch(first::feeds)) {
      clusters.set(j, join(first, second));
      clusters.remove(i);
    } else if (between.stream().noneMatch(cluster -> cluster.feeds(second))) {
      clusters.set(i, join(first, second));
      clusters.remove(j);
    } else {
      return false;
    }
    return true;
  }

  private int saving(Cluster first, Cluster second) {
    int operations = first.operations().size() + second.operations().size();
    if (!first.feeds(second)
        && (operations > MOST_UNRELATED_OPERATIONS
            || Collections.disjoint(first.loads(), second.loads()))) {
      return 0;
    }
    Cluster joined = join(first, second);
    return joined.fits() ? first.cost() + second.cost() - joined.cost() : 0;
  }

  private Cluster join(Cluster first, Cluster second) {
    return cluster(
        Stream.concat(first.operations().stream(), second.operations().stream()).toList());
  }

  private Cluster cluster(List<Node> nodes) {
    Set<Node> set = new HashSet<>(nodes);
    List<Node> operations = nodes.stream().sorted(Comparator.comparing(position::get)).toList();
    return new Cluster(
        operations,
        operations.stream()
            .flatMap(node -> node.operands().stream())
            .filter(node -> !set.contains(node) && !node.isUniform())
            .distinct()
            .toList(),
        operations.stream()
            .filter(node -> results.contains(node) || !set.containsAll(usersOf(node)))
            .toList());
  }

  private Set<Node> usersOf(Node node) {
    return users.computeIfAbsent(node, key -> new HashSet<>());
  }
}
