package org.lsf4j.generator.scalar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Graph;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.graph.Place;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Operation;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.print.Precision;

/**
 * Prints a graph as straight-line Java. HotSpot does not compile a method of over 8,000 bytecodes,
 * so a value that is used once gets no variable, and variables are used again.
 */
final class StraightLine {
  private final Precision precision;
  private final List<String> lines = new ArrayList<>();
  private final Map<Node, Integer> usesLeft = new HashMap<>();
  private final Map<Node, String> names = new HashMap<>();
  private final Deque<String> free = new ArrayDeque<>();
  private int variables;

  private StraightLine(List<Node> results, Precision precision) {
    this.precision = precision;
    List<Node> nodes = Graph.inOrder(results);
    Stream.concat(results.stream(), nodes.stream().flatMap(node -> node.operands().stream()))
        .forEach(node -> usesLeft.merge(node, 1, Integer::sum));
    // With the last element first, one bounds check serves a whole array.
    nodes.stream()
        .filter(node -> node.label() instanceof Place && !node.isUniform())
        .sorted(Comparator.comparing(node -> -((Place) node.label()).index()))
        .forEach(this::define);
    Set<Node> wanted = new HashSet<>(results);
    for (Node node : nodes) {
      if (!node.isLeaf() && (wanted.contains(node) || isWorthAVariable(node))) {
        define(node);
      }
    }
  }

  /** Returns the statements of a stage. One that has requirements returns false if one fails. */
  static List<String> stage(Graph graph, Precision precision) {
    StraightLine code = new StraightLine(graph.results(), precision);
    // A bounds check between the arithmetic and the stores would have every result spilled.
    Map<String, Place> lastPlaces = new TreeMap<>();
    graph
        .writes()
        .keySet()
        .forEach(
            place ->
                lastPlaces.merge(
                    place.row().field(),
                    place,
                    BinaryOperator.maxBy(Comparator.comparing(Place::index))));
    lastPlaces.forEach(
        (name, place) ->
            code.lines.add(0, precision.type() + " " + name + "Checked = " + element(place) + ";"));
    for (Graph.Requirement requirement : graph.requirements()) {
      code.lines.add(
          "if (!("
              + code.use(requirement.value())
              + " >= "
              + code.use(requirement.least())
              + ")) return false;");
    }
    graph.writes().entrySet().stream()
        .sorted(Comparator.comparing(write -> -write.getKey().index()))
        .forEach(
            write ->
                code.lines.add(element(write.getKey()) + " = " + code.use(write.getValue()) + ";"));
    return code.lines;
  }

  static List<String> function(Node result, Precision precision) {
    StraightLine code = new StraightLine(List.of(result), precision);
    code.lines.add("return " + code.use(result) + ";");
    return code.lines;
  }

  /** An operation on two leaves is printed twice: the JIT merges the two, and it saves a slot. */
  private boolean isWorthAVariable(Node node) {
    return usesLeft.getOrDefault(node, 0) > 1
        && !(node.label() == Operation.SUBTRACT && node.operands().stream().allMatch(Node::isLeaf))
        && !(node.label() instanceof Node.Negation);
  }

  private void define(Node node) {
    String expression = expression(node);
    boolean fresh = free.isEmpty();
    String name = fresh ? "v" + variables++ : free.pop();
    lines.add((fresh ? precision.type() + " " : "") + name + " = " + expression + ";");
    names.put(node, name);
  }

  private String use(Node node) {
    String name = names.get(node);
    if (name == null) {
      return expression(node);
    }
    if (!node.isLeaf() && usesLeft.merge(node, -1, Integer::sum) == 0) {
      free.push(name);
    }
    return name;
  }

  private String expression(Node node) {
    List<String> operands = node.operands().stream().map(this::use).toList();
    Object label = node.label();
    if (label instanceof Operation operation) {
      return precision.expression(operation, operands);
    } else if (label instanceof Formula formula) {
      return "Formulas." + formula.name() + "(" + operands.get(0) + ")";
    } else if (label instanceof Place place) {
      return element(place);
    } else if (label instanceof Setting setting) {
      return setting.name();
    }
    return label instanceof Double value ? precision.literal(value) : "(-" + operands.get(0) + ")";
  }

  private static String element(Place place) {
    return place.row().field() + "[" + place.index() + "]";
  }
}
