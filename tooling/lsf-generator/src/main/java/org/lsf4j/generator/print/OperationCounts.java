package org.lsf4j.generator.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Graph;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.graph.Recorder;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.KernelSpec;
import org.lsf4j.generator.language.Operation;

/** Counts the operations of each stage, for the docs. */
public final class OperationCounts {
  private static final int[] ORDERS = {10, 20};

  private OperationCounts() {}

  /** Returns a Markdown table. A stage that runs on each part is counted over all parts. */
  public static String table(List<KernelSpec> families) {
    StringJoiner table = new StringJoiner("\n", "", "\n");
    table.add("| Order | Stage | Additions | Multiplications | Divisions | Square roots |");
    table.add("|--:|---|--:|--:|--:|--:|");
    for (int order : ORDERS) {
      for (KernelSpec family : families) {
        Map<String, List<Object>> stages = new LinkedHashMap<>();
        for (Call call : Call.all(family)) {
          Graph graph =
              Recorder.record(
                  call.stage(), call.size(Index.of(order)).value(), Recorder.Target.SCALAR);
          stages
              .computeIfAbsent(family.name() + " " + call.stage().name(), name -> new ArrayList<>())
              .addAll(labels(graph.results()));
        }
        stages.forEach((name, labels) -> table.add("| " + order + " | " + name + cells(labels)));
      }
    }
    return table.toString();
  }

  private static List<Object> labels(List<Node> results) {
    List<Object> labels = new ArrayList<>();
    for (Node node : Graph.inOrder(results)) {
      labels.add(node.label() == Operation.SUBTRACT ? Operation.ADD : node.label());
      if (node.label() instanceof Formula formula) {
        labels.addAll(labels(List.of(Recorder.record(formula))));
      }
    }
    return labels;
  }

  private static String cells(List<Object> labels) {
    return Stream.of(Operation.ADD, Operation.MULTIPLY, Operation.DIVIDE, Operation.SQUARE_ROOT)
        .map(operation -> Integer.toString(Collections.frequency(labels, operation)))
        .collect(Collectors.joining(" | ", " | ", " |"));
  }
}
