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
 * Cuts a graph into clusters. First each operation joins its only user, as far as they fit. Then
 * neighbouring clusters merge, those that save the most first.
 */
final class Partition {
  /** How far apart in the running order two clusters may be to merge. */
  private static final int REACH = 8;

  private final Map<Node, Integer> rank = new HashMap<>();
  private final Map<Node, Set<Node>> users = new HashMap<>();
  private final Set<Node> results;

  @SuppressWarnings("IdentityHashMapUsage") // Hashing a cluster would cost what this saves.
  private final Map<Cluster, Map<Cluster, Integer>> savings = new IdentityHashMap<>();

  private final List<Cluster> clusters = new ArrayList<>();

  private Partition(List<Node> results) {
    this.results = new HashSet<>(results);
  }

  /** Returns clusters in an order in which they can run. */
  static List<Cluster> of(List<Node> results) {
    Partition partition = new Partition(results);
    List<Node> nodes = Graph.inOrder(results);
    for (Node node : nodes) {
      partition.rank.put(node, partition.rank.size());
      node.operands().forEach(operand -> partition.usersOf(operand).add(node));
    }
    partition.growTrees(nodes);
    for (int saving = 24; saving > 3; saving--) {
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
        if (joined.fits() && joined.vectorises()) {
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
      for (int j = i + 1; j < Math.min(clusters.size(), i + REACH); j++) {
        if (merge(i, j, leastSaving)) {
          i = Math.max(0, i - REACH) - 1;
          break;
        }
      }
    }
  }

  /**
   * The first can wait for the second if nothing between needs it, or the second can come early.
   */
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

  /** Clusters that only share a load merge if they are tiny: larger pairs seldom vectorise. */
  private int saving(Cluster first, Cluster second) {
    int operations = first.operations().size() + second.operations().size();
    if (!first.feeds(second)
        && (operations > 5 || Collections.disjoint(first.loads(), second.loads()))) {
      return 0;
    }
    Cluster joined = join(first, second);
    return joined.fits() && joined.vectorises() ? first.cost() + second.cost() - joined.cost() : 0;
  }

  private Cluster join(Cluster first, Cluster second) {
    return cluster(
        Stream.concat(first.operations().stream(), second.operations().stream()).toList());
  }

  private Cluster cluster(List<Node> nodes) {
    Set<Node> set = new HashSet<>(nodes);
    List<Node> operations = nodes.stream().sorted(Comparator.comparing(rank::get)).toList();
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
