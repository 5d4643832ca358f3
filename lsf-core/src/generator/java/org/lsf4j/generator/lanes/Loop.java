package org.lsf4j.generator.lanes;

import java.util.ArrayList;
import java.util.List;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.language.Operation;

/** A cluster as a {@link Shape} and the nodes that fill its openings. */
record Loop(Shape shape, List<Node> loads, List<Node> constants, List<Node> stores) {
  static Loop of(Cluster cluster) {
    List<Node> constants =
        cluster.operations().stream()
            .flatMap(node -> node.operands().stream())
            .filter(Node::isUniform)
            .distinct()
            .toList();
    List<Node> values = new ArrayList<>(constants);
    values.addAll(cluster.loads());
    values.addAll(cluster.operations());
    List<Shape.Instruction> instructions =
        cluster.operations().stream()
            .map(
                node ->
                    new Shape.Instruction(
                        (Operation) node.label(),
                        node.operands().stream().map(values::indexOf).toList()))
            .toList();
    List<Integer> stores = cluster.stores().stream().map(values::indexOf).toList();
    return new Loop(
        new Shape(cluster.loads().size(), constants.size(), instructions, stores),
        cluster.loads(),
        constants,
        cluster.stores());
  }
}
